// SPDX-License-Identifier: GPL-3.0-or-later

#include "solver/input/schemeSelector.H"
#include "core/schemes/midpointRusanov.H"
#include "core/schemes/muscl.H"

namespace Foam
{
defineRunTimeSelectionTable(schemeSelector, name);

const schemeSelector::named<swm::muscl> addMuscl("MUSCL");
const schemeSelector::named<swm::midpointRusanov> addMidpointRusanov(
    "midpointRusanov");
} // namespace Foam


Foam::wordList Foam::schemeSelector::names()
{
    return nameConstructorTablePtr_->sortedToc();
}


Foam::autoPtr<Foam::schemeSelector> Foam::schemeSelector::New(const word& name)
{
    return (*nameConstructorTablePtr_)[name]();
}
