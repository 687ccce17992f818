// SPDX-License-Identifier: GPL-3.0-or-later
//
// A released include path.

#include "areaCase/refuse.H"
