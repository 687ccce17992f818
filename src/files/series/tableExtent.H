// SPDX-License-Identifier: GPL-3.0-or-later
//
// Which lines of a file are its table, and what parts their cells.
//
// Each separator is tried on the file as a whole. The table is the weightiest
// run of lines that have their first date or number in the same place, with all
// other lines like them. What is left above and below it is headings and notes.

#ifndef swm_tableExtent_H
#define swm_tableExtent_H

#include "files/series/cells.H"

namespace swm
{

//- Whether a heading is that of times or dates
bool namesTime(const std::string& heading);


class tableExtent
{
public:
    //- Throws std::runtime_error if there is no table
    explicit tableExtent(const std::vector<textLine>& lines);

    //- Whether some cells are a whole row, like those of the table
    bool holds(const std::vector<std::string>& cells) const;

    //- Whether they may be one with a slip in it, rather than a note or a total
    bool nearlyHolds(const std::vector<std::string>& cells) const;

    char separator = ' ';

    //- Among the lines, from the first row to just past the last
    std::size_t begin = 0;
    std::size_t end = 0;

private:
    //- Lines that follow one another, and start alike
    struct run
    {
        std::size_t key = 0;
        cellKind kind = cellKind::other;
        double weight = 0;

        // Of its whole rows
        std::size_t leastCells = -1;
        std::size_t mostCells = 0;
        long leastDates = 1;
    };

    static run weightiestRun(
        const std::vector<textLine>& lines, char separator);

    bool startsAlike(const std::vector<std::string>& cells) const;

    run rows_;
};


//- By the table's separator, unless a line has been typed with another
std::vector<std::string> rowCells(std::string_view line, char separator);

} // namespace swm

#endif
