// SPDX-License-Identifier: GPL-3.0-or-later
//
// The unit of a column's numbers. It is the first of: the one that the user
// gives, one in the cell, one in a column of units, one in the heading, and SI.
// Whatever else the file says of it, and is not used, is a doubt.

#ifndef swm_columnUnits_H
#define swm_columnUnits_H

#include "files/series/seriesFile.H"
#include "files/series/textTable.H"

#include <map>

namespace swm
{

//- That of a column's headings
headingUnit unitOver(const textTable& table, std::size_t column, quantity kind);

//- Whether a column is headed as one of units
bool holdsUnits(const textTable& table, std::size_t column);


class columnUnits
{
public:
    //- Throws std::runtime_error for a unit of another kind, here and later
    columnUnits(
        const textTable& table,
        std::size_t column,
        quantity kind,
        const std::string& given,
        storedSeries& notes);

    //- In SI units, for a row with a number in the column
    double sizeIn(const textRow& row);

    //- Whether the user or the file has named any
    bool isNamed() const { return usual_ || !sizes_.empty(); }

    //- Call after the last row
    void finish();

private:
    void findUnitColumn();

    //- Checks its kind, and tells of it. None if it is not to be used.
    std::optional<unit> accept(const std::optional<unit>& found);

    void doubt(const std::string& word);

    const textTable& table_;
    std::size_t column_;
    quantity kind_;
    bool isGiven_;
    storedSeries& notes_;
    std::string name_;
    std::string key_;

    //- Given, or that of the heading
    std::optional<unit> usual_;
    headingUnit headed_;

    std::optional<std::size_t> unitColumn_;

    //- For the texts that rows have had
    std::map<std::string, double> sizes_;

    //- Whether a row has had none
    bool hasBareRow_ = false;
    bool hasDoubted_ = false;
};

} // namespace swm

#endif
