// SPDX-License-Identifier: GPL-3.0-or-later
//
// The released form of wallShares, which takes the halo of a cellGraph.

#include "compat/released/wallShares.C"
