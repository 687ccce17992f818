// SPDX-License-Identifier: GPL-3.0-or-later
//
// What the translators of a VOF case gather for its twin: sources, fields, and
// what the user is to be told.

#ifndef swm_twinDraft_H
#define swm_twinDraft_H

#include "cases/entries/entries.H"
#include "files/text/foamFile.H"
#include "scalarField.H"

#include <algorithm>
#include <map>
#include <optional>
#include <set>

namespace Foam
{

inline swm::vec3 plain(const vector& v)
{
    return {v.x(), v.y(), v.z()};
}

inline scalar plain(const scalar value)
{
    return value;
}

//- A line of a patch's or a source's dictionary
template<class Value>
std::string entryLine(const std::string& key, const Value& value)
{
    if constexpr (std::is_convertible_v<Value, std::string>)
    {
        return swm::entryText(key, value, 2);
    }
    else
    {
        return swm::entryText(key, swm::foamText(plain(value)), 2);
    }
}


class twinDraft
{
public:
    //- Tells of something that the twin has
    template<class... Parts>
    void infer(const Parts&... what)
    {
        inferred.push_back(text(what...));
    }

    //- Tells of something that it lacks
    template<class... Parts>
    void lose(const Parts&... what)
    {
        const std::string line = text(what...);
        if (std::count(lost.begin(), lost.end(), line) == 0)
        {
            lost.push_back(line);
        }
    }

    //- Tells of the entries that a translator has not asked for
    void loseUnread(const std::string& title, const entries& in)
    {
        for (const word& key : in.unread())
        {
            lose(title, "its entry ", key);
        }
    }

    void addSource(const word& name, const std::string& lines)
    {
        sources += swm::blockText(unusedName(name), lines, 1);
    }

    //- With a value for each column of the VOF case. Returns its name.
    word addField(const word& name, const scalarField& values)
    {
        return fields.emplace(unusedName(name), values).first->first;
    }

    std::vector<std::string> inferred;
    std::vector<std::string> lost;

    //- For some columns of the VOF case, the line of that which lies there, from 1 on
    std::map<label, std::size_t> lostAt;

    //- The lines of the dictionaries of these names
    std::string sources;
    std::string sideWalls;
    std::string weirs;
    std::string gates;

    //- What the user has asked for at some patches, whatever their conditions
    std::map<std::string, scalar> givenLevels;

    std::map<word, scalarField> fields;

    //- Whether it needs non-hydrostatic pressure
    bool hasWaves = false;
    int nPressureModes = 1;

    //- That which waves need, if a bed of one dimension is too coarse for them
    std::optional<scalar> longestCell;

private:
    word unusedName(word name)
    {
        while (!names_.insert(name).second)
        {
            name += '_';
        }
        return name;
    }

    std::set<word> names_;
};

} // namespace Foam

#endif
