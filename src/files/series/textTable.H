// SPDX-License-Identifier: GPL-3.0-or-later
//
// The cells of a table of times and values, parted by commas, semicolons, tabs
// or spaces, and what stands about them. Faults throw std::runtime_error.

#ifndef swm_textTable_H
#define swm_textTable_H

#include "files/series/tableExtent.H"

#include <memory>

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


//- Each is cut into cells when it is asked for, since the cells of all would take
//  many times the room of the file
struct textRows
{
    struct iterator
    {
        using iterator_category = std::input_iterator_tag;
        using value_type = textRow;
        using difference_type = std::ptrdiff_t;
        using pointer = void;
        using reference = textRow;

        const textRows* rows;
        std::size_t i;

        textRow operator*() const { return (*rows)[i]; }
        iterator& operator++()
        {
            ++i;
            return *this;
        }
        bool operator==(const iterator& other) const { return i == other.i; }
        bool operator!=(const iterator& other) const { return i != other.i; }
    };

    textRow operator[](std::size_t i) const;

    textRow front() const { return (*this)[0]; }
    textRow back() const { return (*this)[size() - 1]; }
    std::size_t size() const { return lines.size(); }
    bool empty() const { return lines.empty(); }
    iterator begin() const { return {this, 0}; }
    iterator end() const { return {this, size()}; }

    std::shared_ptr<const std::string> text;
    std::vector<textLine> lines;
    char separator = ' ';

    //- The columns that are joined to the one before, one after another
    std::vector<std::size_t> merged;
};


class textTable
{
public:
    //- A date, its clock time and its zone become one cell
    explicit textTable(const std::string& text);

    //- What stands over a column, from the lowest line upwards
    std::vector<std::string> headings(std::size_t column) const;

    //- Whether one of those is all a regular expression, in lower case
    bool isHeaded(std::size_t column, const char* pattern) const;

    //- As the file counts its columns, from 1
    std::size_t numberOf(std::size_t column) const;

    //- For messages: its top heading in quotes, or else its number
    std::string title(std::size_t column) const;

    //- By its number from 1, its heading, or the start of only one heading
    std::size_t column(const std::string& name) const;

    //- Those of all columns, with commas between
    std::string titles() const;

    textRows rows;
    std::size_t width = 0;
    char separator = ' ';

    //- Titles, comments, closing notes, and headings that fit no columns
    std::vector<std::string> preamble;

    //- Of the lines with numbers that are left out: those that are plainly no
    //  rows, and those that may be
    std::vector<std::string> remarks;
    std::vector<std::string> doubts;

private:
    void keepRows(
        const tableExtent& extent, const std::vector<textLine>& above);
    void passOver(const tableExtent& extent, const textLine& closing);
    void joinDates();
    void sortHeadings(const std::vector<textLine>& lines);

    //- From the lowest upwards
    std::vector<textRow> headings_;

    //- Of the columns that are merged into each
    std::vector<std::pair<std::size_t, std::string>> mergedHeadings_;
};

} // namespace swm

#endif
