// SPDX-License-Identifier: GPL-3.0-or-later
//
// The cells of a table of times and values, parted by commas, semicolons, tabs
// or spaces, and what stands above them. Faults throw std::runtime_error.

#ifndef swm_textTable_H
#define swm_textTable_H

#include <string>
#include <vector>

namespace swm
{

struct textRow
{
    int line;
    std::vector<std::string> cells;

    //- Empty past the last
    const std::string& operator[](std::size_t column) const;

    //- "line 3, '600 n/a', ", to begin a message
    std::string where() const;
};


//- Whether a heading is that of times or dates
bool namesTime(const std::string& heading);


class textTable
{
public:
    //- A date, its clock time and its zone become one cell
    explicit textTable(const std::string& text);

    //- What stands over a column, from the lowest line upwards
    std::vector<std::string> headings(std::size_t column) const;

    //- For messages: its top heading in quotes, or else its number
    std::string title(std::size_t column) const;

    //- By its number from 1, its heading, or the start of only one heading
    std::size_t column(const std::string& name) const;

    //- Those of all columns, with commas between
    std::string titles() const;

    std::vector<textRow> rows;
    std::size_t width = 0;

    //- That of the first row
    char separator = ' ';

    //- Titles, comments and headings that fit no columns
    std::vector<std::string> preamble;

private:
    void joinDates();
    void sortHeadings(const std::vector<std::string>& lines);

    //- From the lowest upwards
    std::vector<textRow> headings_;

    //- The columns that joinDates() has merged into the one before
    std::vector<std::size_t> merged_;
};

} // namespace swm

#endif
