// SPDX-License-Identifier: GPL-3.0-or-later
//
// The optional swmSchemes dictionary of system/fvSchemes.

#ifndef swm_swmSchemes_H
#define swm_swmSchemes_H

#include "kernels/transportScheme.H"
#include "shallowFlow/input/entries.H"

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
        in.allow({"transport", "instructionSet", "update"});

        const auto firstByDefault = [&in](const word& key, const auto& names)
        {
            wordList options(label(names.size()));
            std::copy(names.begin(), names.end(), options.begin());
            return in.choice(key, options, options[0]);
        };
        transport = firstByDefault("transport", swm::transportScheme::names());
        instructionSet =
            firstByDefault("instructionSet", swm::instructionSets());

        alwaysMatrix =
            in.choice("update", {"automatic", "fvMatrix"}, "automatic")
            == "fvMatrix";
    }

    word transport;
    word instructionSet;

    //- Whether to go through fvMatrix even where no term needs it
    bool alwaysMatrix;
};

} // namespace Foam

#endif
