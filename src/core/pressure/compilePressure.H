// SPDX-License-Identifier: GPL-3.0-or-later
//
// Instantiates the pressure's sweeps for one type of Real, in the manner of
// instructionSets/compileKernels.H.

#ifndef swm_compilePressure_H
#define swm_compilePressure_H

#include "core/pressure/breakingSweeps.H"
#include "core/pressure/equationSweeps.H"
#include "core/pressure/waveSweeps.H"

namespace swm
{

template<class Real>
constexpr pressureKernels compiledPressure{
    startFromGuess<Real>,   coarsen<Real>,          relax<Real>,
    findResidual<Real>,     restrictResidual<Real>, addCorrection<Real>,
    measureStep<Real>,      descend<Real>,

    readColumns<Real>,      findMotion<Real>,       pullVelocity<Real>,
    findRise<Real>,         findSlopes<Real>,

    raiseToCones<Real>,     findReach<Real>,        fade<Real>,

    fitDifferences<Real>,   findGradient<Real>,     pullAcceleration<Real>,
    pullGradient<Real>,     findImage<Real>,

    assemble<Real>,         unscale<Real>,          sumModes<Real>,
    sharpen<Real>,          addForce<Real>,

    assembleSmoothing<Real>};

} // namespace swm

#endif
