// SPDX-License-Identifier: GPL-3.0-or-later
//
// The released classes of the solver that swmFoam does not use itself.

#include "compat/released/wallMemory.C"
#include "compat/released/wallShares.C"
