// SPDX-License-Identifier: GPL-3.0-or-later
//
// Turns entries with named units into SI, before OpenFOAM reads them.
// openfoam.com would read 50 [l/s] as 50, and openfoam.org converts only some
// entries.

#ifndef swm_namedUnits_H
#define swm_namedUnits_H

#include "files/text/foamUnits.H"
#include "dictionary.H"

namespace Foam
{

//- In all entries, at any depth. Whoever reads one whose unit is not known is told
//  of that unit.
void convertUnits(dictionary& dict);


//- A converted copy of a dictionary, which is made only if one entry needs it
class convertedEntry
{
public:
    //- Refuses a unit that is not known, or that has not the powers wanted
    convertedEntry(
        const dictionary& dict,
        const word& key,
        const std::optional<std::array<int, 3>>& wanted = std::nullopt);

    const dictionary& dict() const { return copy_ ? *copy_ : original_; }

private:
    const dictionary& original_;
    std::optional<dictionary> copy_;
};

} // namespace Foam

#endif
