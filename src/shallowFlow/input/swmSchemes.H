// SPDX-License-Identifier: GPL-3.0-or-later
//
// The optional swmSchemes dictionary of system/fvSchemes.

#ifndef swm_swmSchemes_H
#define swm_swmSchemes_H

#include "kernels/kernelSet.H"
#include "shallowFlow/input/entries.H"

namespace Foam
{

struct swmSchemes
{
    explicit swmSchemes(const dictionary& fvSchemes)
    {
        const entries parent(fvSchemes);
        const entries in = parent.found("swmSchemes")
            ? parent.sub("swmSchemes", "transport midpointRusanov;")
            : entries(dictionary::null);
        in.allow({"transport", "instructionSet", "update"});

        transport = in.choice("transport", {"midpointRusanov"}, "midpointRusanov");

        wordList sets;
        for (const std::string& name : swm::instructionSets())
        {
            sets.append(name);
        }
        instructionSet = in.choice("instructionSet", sets, sets[0]);

        alwaysMatrix = in.choice("update", {"automatic", "fvMatrix"}, "automatic") == "fvMatrix";
    }

    word transport;
    word instructionSet;

    //- Whether to go through fvMatrix even where no term needs it
    bool alwaysMatrix;
};

} // namespace Foam

#endif
