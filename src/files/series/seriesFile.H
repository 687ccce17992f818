// SPDX-License-Identifier: GPL-3.0-or-later
//
// A time series from a table as a spreadsheet or a gauging service saves it, in
// seconds and SI units. docs/timeSeries.md tells what is understood.

#ifndef swm_seriesFile_H
#define swm_seriesFile_H

#include "files/series/units.H"

#include <vector>

namespace swm
{

//- What the user has said of the table. Each text may be empty.
struct seriesRequest
{
    //- Nothing is converted for any other, unless a unit is given
    quantity kind = quantity::other;

    std::string column{};
    std::string timeColumn{};
    std::string unit{};
    std::string timeUnit{};

    //- What the table would have at time zero
    std::string start{};

    std::string dateOrder{};
    std::string decimalMark{};
};


struct storedSeries
{
    struct gap
    {
        double time;

        //- Its line, to begin a message
        std::string where;
    };

    //- Times that rise, and their values; at least one
    std::vector<std::pair<double, double>> rows;

    std::vector<gap> gaps;

    //- How the table was read
    std::vector<std::string> remarks;

    //- Where that may not be as it was meant
    std::vector<std::string> doubts;
};


//- Throws std::runtime_error, which names the line or the entry to give
storedSeries readSeries(const std::string& text, const seriesRequest& request);

} // namespace swm

#endif
