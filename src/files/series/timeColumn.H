// SPDX-License-Identifier: GPL-3.0-or-later
//
// The column of a table that has the times, in seconds from the start.

#ifndef swm_timeColumn_H
#define swm_timeColumn_H

#include "files/series/columnReader.H"
#include "files/series/seriesFile.H"


namespace swm
{

//- The one that the request names, or else that which looks like it
std::size_t findTimeColumn(
    const textTable& table, const seriesRequest& request);


//- One for each row. The unit is that of plain numbers, if there is any.
std::vector<double> readTimes(
    const textTable& table,
    std::size_t column,
    const std::optional<unit>& numbersUnit,
    const seriesRequest& request,
    columnReader& reader,
    storedSeries& notes);

} // namespace swm

#endif
