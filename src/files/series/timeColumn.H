// SPDX-License-Identifier: GPL-3.0-or-later
//
// The columns of a table that have the times, in seconds from the start.

#ifndef swm_timeColumn_H
#define swm_timeColumn_H

#include "files/series/columnReader.H"
#include "files/series/dates.H"
#include "files/series/seriesFile.H"

namespace swm
{

//- The one that the request names, or else that which looks like it
std::size_t findTimeColumn(
    const textTable& table, const seriesRequest& request);


//- That column, and any that go with it: a month, a day, an hour, a zone
class timeColumns
{
public:
    timeColumns(const textTable& table, const seriesRequest& request);

    std::size_t first() const { return first_; }

    bool uses(const std::size_t column) const
    {
        return (column >= first_ && column < end_) || column == zone_;
    }

    //- Whether the times are dates
    bool hasDays() const;

    //- One for each row
    std::vector<double> read(columnReader& reader, storedSeries& notes) const;

private:
    //- As one text
    std::string timeIn(const textRow& row) const;

    dateOrder orderOfDates() const;

    std::vector<double> sinceStart(
        columnReader& reader, storedSeries& notes) const;

    //- That of the headings, for a file whose rows name none
    std::optional<double> zoneOfFile(
        const std::optional<double>& ofStart, storedSeries& notes) const;

    const textTable& table_;
    const seriesRequest& request_;
    std::size_t first_;

    //- Where the hour is, or would be, and just past the last part
    std::size_t hour_;
    std::size_t end_;

    //- Whether 8 there is 8:00, and not 0:08
    bool countsHours_ = true;

    std::optional<std::size_t> zone_;
};


//- The times of one column. The unit is that of plain numbers, if there is any.
std::vector<double> readTimes(
    const textTable& table,
    std::size_t column,
    const std::optional<unit>& numbersUnit,
    const seriesRequest& request,
    columnReader& reader,
    storedSeries& notes);

} // namespace swm

#endif
