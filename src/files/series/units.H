// SPDX-License-Identifier: GPL-3.0-or-later
//
// Units as people write them in the headings of tables, and in rasters.

#ifndef swm_units_H
#define swm_units_H

#include <array>
#include <optional>
#include <string>

namespace swm
{

enum class quantity
{
    other,
    time,
    length,
    speed,
    discharge
};

//- "s", "m", "m/s" or "m3/s"; nothing for any other
std::string siUnitOf(quantity kind);

//- Of mass, length and time
std::array<int, 3> powersOf(quantity kind);

struct unit
{
    quantity kind;

    //- In SI units
    double size;

    //- As it was written
    std::string name;
};

//- Of a text that is a unit and nothing else: l/s, mm h-1, 1000 m3/d
std::optional<unit> parseUnit(const std::string& text);

struct headingUnit
{
    std::optional<unit> known;

    //- What stands where a unit would, but is none that we know; or, beside a known
    //  one, what may be a factor of it
    std::string unknown;
};

//- Of a heading such as "Q (l/s)", "Q_cfs" or "hours". One of the wanted kind
//  comes before any other.
headingUnit unitInHeading(const std::string& typed, quantity wanted);

} // namespace swm

#endif
