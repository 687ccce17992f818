// SPDX-License-Identifier: GPL-3.0-or-later
//
// The times that the option -time selects: from:to, with either end left out,
// or one time.

#ifndef swm_timeRange_H
#define swm_timeRange_H

#include "files/records/caseFolder.H"
#include "files/commandLines/commandLine.H"
#include "cases/stored/storedCase.H"

namespace Foam
{

class timeRange
{
public:
    explicit timeRange(const swm::commandLine& line) :
        text_(line.text("-time", ":"))
    {
        const std::size_t colon = text_.find(':');
        first_ = limit(text_.substr(0, colon), -GREAT);
        last_ = limit(
            text_.substr(colon == std::string::npos ? 0 : colon + 1), GREAT);
    }

    //- Of a case's times with a field. Throws std::runtime_error if none is left.
    std::vector<instant> select(const storedCase& c, const word& field) const
    {
        std::vector<instant> chosen;
        for (const instant& time : c.timesWith(field))
        {
            if (isSameTime(time.value(), max(first_, min(time.value(), last_)))
                && first_ <= last_)
            {
                chosen.push_back(time);
            }
        }
        if (chosen.empty())
        {
            swm::fail(
                c.folder().string() + " has no time in -time " + text_ + '.');
        }
        return chosen;
    }

private:
    scalar limit(const std::string& part, const scalar open) const
    {
        if (!part.empty() && !swm::isTimeName(part))
        {
            swm::fail(
                "-time is " + text_
                + ". Write, for example: -time 2:10, or -time :10.");
        }
        return part.empty() ? open : std::stod(part);
    }

    std::string text_;
    scalar first_;
    scalar last_;
};

} // namespace Foam

#endif
