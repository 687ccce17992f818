// SPDX-License-Identifier: GPL-3.0-or-later
//
// The sweeps, compiled once for each instruction set and picked at run time.

#ifndef swm_kernelSet_H
#define swm_kernelSet_H

#include "core/sweeps/flowState.H"
#include "core/sweeps/loops.H"

#include <string>

namespace swm
{

struct musclWork;

//- Each is described with its template, in sweeps/
struct kernelSet
{
    double (*takeCourantRate)(const blockLayout&, blockField&);

    void (*midpointEdges)(
        flowState&, blockField&, const edgePacks&, packRanges);
    void (*bodyForces)(flowState&);
    double (*eulerCells)(flowState&, double, double, range);

    void (*waveSpeeds)(flowState&, musclWork&, packRanges);
    void (*hancockPredictor)(flowState&, musclWork&, double, range);
    void (*hancockEdges)(flowState&, musclWork&, packRanges);
    bool (*findShortfalls)(const flowState&, musclWork&, double);
    void (*returnShortfalls)(flowState&, musclWork&);
    double (*hancockCells)(flowState&, const musclWork&, double, double, range);
    double (*takeWetCourantRate)(const flowState&, musclWork&);

    double (*countFaster)(const flowState&, const musclWork&, double);
    void (*planSteps)(const flowState&, musclWork&, double);
};

//- The names of the instruction sets that this processor has, widest first
std::vector<std::string> instructionSets();

//- Throws std::invalid_argument unless the name is one of instructionSets()
const kernelSet& kernelsFor(const std::string& instructionSet);

} // namespace swm

#endif
