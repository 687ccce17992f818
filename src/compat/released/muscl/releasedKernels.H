// SPDX-License-Identifier: GPL-3.0-or-later
//
// The members of kernelSet that a scheme of a user's may call, and that swmFoam
// no longer does. Whatever the instruction set, they are those of the scalar
// one.

#ifndef swm_releasedKernels_H
#define swm_releasedKernels_H

#include "core/sweeps/loops.H"

namespace swm
{

struct musclWork;

struct releasedKernels
{
    static void waveSpeeds(flowState&, musclWork&, packRanges);
    static void hancockPredictor(flowState&, musclWork&, double, range);
    static void hancockEdges(flowState&, musclWork&, packRanges);
    static bool findShortfalls(const flowState&, musclWork&, double);
    static void returnShortfalls(flowState&, musclWork&);
    static double hancockCells(
        flowState&, const musclWork&, double, double, range);
    static double takeWetCourantRate(const flowState&, musclWork&);
    static double countFaster(const flowState&, const musclWork&, double);
    static void planSteps(const flowState&, musclWork&, double);
};

} // namespace swm

#endif
