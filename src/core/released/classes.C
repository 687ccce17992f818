// SPDX-License-Identifier: GPL-3.0-or-later
//
// The released classes of the core that swmFoam does not use itself.

#include "compat/released/dispersion/breaking.C"
#include "compat/released/dispersion/greenNaghdi.C"
#include "compat/released/dispersion/multigrid.C"
#include "compat/released/dispersion/orbits.C"
#include "compat/released/dispersion/outerIteration.C"
#include "compat/released/dispersion/pressureGradient.C"
#include "compat/released/dispersion/waveState.C"
#include "compat/released/dispersion/cellGraph.C"
#include "compat/released/muscl/localSteps.C"
#include "compat/released/muscl/releasedKernels.C"
#include "compat/released/muscl/wetRegion.C"
#include "compat/released/tracers/tracerTransport.C"
