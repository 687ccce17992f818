// SPDX-License-Identifier: GPL-3.0-or-later
//
// GoogleTest from the system's sources, for a compiler that cannot link its
// libraries.

// NOLINTBEGIN(bugprone-suspicious-include)
#include <src/gtest-all.cc>
#include <src/gmock-all.cc>
#include <src/gtest_main.cc>
// NOLINTEND(bugprone-suspicious-include)
