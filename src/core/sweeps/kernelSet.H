// SPDX-License-Identifier: GPL-3.0-or-later
//
// The sweeps, compiled once for each instruction set and picked at run time.

#ifndef swm_kernelSet_H
#define swm_kernelSet_H

#include "compat/released/muscl/releasedKernels.H"
#include "core/sweeps/loops.H"

#include <string>

namespace swm
{

struct musclKernels;

//- Each is described with its template, in sweeps/
struct kernelSet : releasedKernels
{
    double (*takeCourantRate)(const blockLayout&, blockField&);

    void (*midpointEdges)(
        flowState&, blockField&, const edgePacks&, packRanges);
    void (*bodyForces)(flowState&);
    double (*eulerCells)(flowState&, double, double, range);

    const musclKernels* muscl;
};

//- The names of the instruction sets that this processor has, widest first
std::vector<std::string> instructionSets();

//- Throws std::invalid_argument unless the name is one of instructionSets()
const kernelSet& kernelsFor(const std::string& instructionSet);

} // namespace swm

#endif
