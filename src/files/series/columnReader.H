// SPDX-License-Identifier: GPL-3.0-or-later
//
// The numbers in the columns of a textTable, whichever way they mark decimals.

#ifndef swm_columnReader_H
#define swm_columnReader_H

#include "files/series/textTable.H"

#include <optional>

namespace swm
{

class columnReader
{
public:
    //- With a decimal mark that is given, or that a number such as 2,050.5 shows,
    //  the other one is taken to part thousands
    columnReader(const textTable& table, const std::string& decimalMark);

    //- Without any unit that follows it. Throws std::runtime_error for one that
    //  may have a separator of thousands.
    std::optional<double> number(const textRow& row, std::size_t column);

    //- A number that may have one, if none of those read shows otherwise
    std::string doubtful() const { return isSettled_ ? "" : doubtful_; }

private:
    char separator_;
    char givenMark_;
    char mark_ = '\0';
    bool isSettled_ = false;
    std::string doubtful_;
};

} // namespace swm

#endif
