// SPDX-License-Identifier: GPL-3.0-or-later
//
// The sweeps of the pressure, compiled once for each instruction set.

#ifndef swm_pressureKernels_H
#define swm_pressureKernels_H

#include "core/pressure/gridLevel.H"

#include <string>

namespace swm
{

struct waveFields;

//- Of the smoother's steps: the inverse roots of Chebyshev's quadratic on the
//  eigenvalues from 1/2 to 2, which are those that groups of four cannot show
constexpr std::array<double, 2> smoothingWeights{0.562, 1.389};

//- A step of conjugate gradients, from the x and spare of a level
struct conjugateStep
{
    blockField& solution;
    blockField& direction;
    blockField& image;

    //- Of the last direction
    double kept;

    double distance;
    bool isLast;
};


//- Each is described with its template, in the files named *Sweeps.H
struct pressureKernels
{
    //- The name is one of instructionSets()
    static const pressureKernels& of(const std::string& instructionSet);

    vec2 (*startFromGuess)(gridLevel&, const blockField&, bool, range);
    vec2 (*coarsen)(const gridLevel&, coarseLevel&, range);
    void (*relax)(gridLevel&, double, range);
    void (*findResidual)(gridLevel&, range);
    void (*restrictResidual)(const gridLevel&, coarseLevel&, range);
    void (*addCorrection)(gridLevel&, const coarseLevel&, range);
    vec2 (*measureStep)(gridLevel&, bool, range);
    void (*descend)(gridLevel&, conjugateStep, range);

    bool (*readColumns)(waveFields&, range);
    void (*findMotion)(waveFields&, const blockField*, range);
    void (*pullVelocity)(waveFields&, range);
    void (*findRise)(waveFields&, range);
    void (*findSlopes)(
        const waveFields&, const blockField&, int, blockField&, int, range);

    bool (*raiseToCones)(const waveFields&, blockField&, double, double, int);
    bool (*findReach)(waveFields&, int);
    void (*fade)(waveFields&, int);

    void (*fitDifferences)(waveFields&, range);
    void (*findGradient)(waveFields&, bool, range);
    void (*pullAcceleration)(waveFields&, range);
    void (*pullGradient)(waveFields&, range);
    void (*findImage)(const waveFields&, const blockField&, blockField&, range);

    void (*assemble)(waveFields&, int, gridLevel&, range);
    void (*unscale)(const waveFields&, const blockField&, blockField&, range);
    void (*sumModes)(waveFields&, range);
    void (*sharpen)(waveFields&, range);
    void (*addForce)(const waveFields&, blockField&, bool, range);
    void (*assembleSmoothing)(waveFields&, gridLevel&, bool, range);
};

} // namespace swm

#endif
