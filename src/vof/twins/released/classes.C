// SPDX-License-Identifier: GPL-3.0-or-later
//
// What was released of the twins, and vofToSwm does not use itself.

#include "compat/released/baffles.C"
