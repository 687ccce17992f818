// SPDX-License-Identifier: GPL-3.0-or-later
//
// Units as people write them in the headings of tables, and in rasters.

#ifndef swm_units_H
#define swm_units_H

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

struct unit
{
    quantity kind;

    //- In SI units
    double size;

    //- As it was written
    std::string name;
};

//- Of a text that is a unit and nothing else: l/s, mm h-1, cfs
std::optional<unit> parseUnit(const std::string& text);

struct headingUnit
{
    std::optional<unit> known;

    //- What stands where a unit would, but is none that we know
    std::string unknown;
};

//- Of a heading such as "Q (l/s)", "Q_cfs" or "hours". One of the wanted kind
//  comes before any other.
headingUnit unitInHeading(const std::string& typed, quantity wanted);

} // namespace swm

#endif
