// SPDX-License-Identifier: GPL-3.0-or-later
//
// The optional swmSchemes dictionary of system/fvSchemes.

#ifndef swm_swmSchemes_H
#define swm_swmSchemes_H

#include "solver/input/schemeSelector.H"

namespace Foam
{

struct swmSchemes
{
    explicit swmSchemes(const dictionary& fvSchemes)
    {
        const entries parent(fvSchemes);
        const entries in = parent.found("swmSchemes")
            ? parent.sub("swmSchemes", "transport MUSCL;")
            : entries(dictionary::null);
        in.allow(
            {"transport",
             "instructionSet",
             "update",
             "localTimeStepping",
             "straightenStairs"});

        transport = in.choice("transport", schemeSelector::names(), "MUSCL");

        wordList sets;
        for (const std::string& name : swm::instructionSets())
        {
            sets.append(name);
        }
        instructionSet = in.choice("instructionSet", sets, sets[0]);

        alwaysMatrix =
            in.choice("update", {"automatic", "fvMatrix"}, "automatic")
            == "fvMatrix";

        localTimeStepping = !in.found("localTimeStepping")
            || in.read<Switch>("localTimeStepping", "no");

        // The paper's scheme keeps the paper's mesh
        straightenStairs = in.found("straightenStairs")
            ? bool(in.read<Switch>("straightenStairs", "no"))
            : transport != "midpointRusanov";
        if (straightenStairs && transport == "midpointRusanov")
        {
            straightenStairs = false;
            warn(
                in.where(),
                "straightenStairs is not used, since transport is "
                "midpointRusanov. Use MUSCL, or remove the entry.");
        }
    }

    word transport;
    word instructionSet;

    //- Whether to go through fvMatrix even where no term needs it
    bool alwaysMatrix;

    //- Whether small cells may take shorter steps than the rest
    bool localTimeStepping;

    //- See mesh/staircases.H
    bool straightenStairs;
};

} // namespace Foam

#endif
