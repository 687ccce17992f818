// SPDX-License-Identifier: GPL-3.0-or-later
//
// The units that openfoam.org lets a dictionary name: 50 [l/s], [mm] 2, or
// table ([min] [l/s]) ((0 0) (10 50)). The names and sizes are those of
// OpenFOAM 14's etc/configDict. Those of series/units.H serve too.

#ifndef swm_foamUnits_H
#define swm_foamUnits_H

#include <array>
#include <optional>
#include <string>
#include <vector>

namespace swm
{

struct foamUnit
{
    //- In SI units, and radians
    double size = 1;

    //- Of mass, length and time
    std::array<int, 3> powers{};
};

//- Of what stands between the brackets
std::optional<foamUnit> parseFoamUnit(const std::string& text);


//- The value of an entry, as text, with its units taken out
struct valueWithUnits
{
    //- Exponents, as in [0 1 0 0 0], are no unit, and stay
    explicit valueWithUnits(const std::string& typed);

    //- With one unit, all its numbers are in that. With two, it is a table.
    std::string inSi() const;

    std::string bare;
    std::vector<foamUnit> units;

    //- One that is not known; else nothing
    std::string unknown;
};

} // namespace swm

#endif
