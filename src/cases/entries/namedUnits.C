// SPDX-License-Identifier: GPL-3.0-or-later

#include "cases/entries/namedUnits.H"
#include "cases/entries/refuse.H"
#include "IStringStream.H"
#include "primitiveEntry.H"

#include <algorithm>
#include <utility>

namespace Foam
{
namespace
{

//- With a space between each two tokens, and all digits
std::string typedText(const entry& e)
{
    OStringStream os;
    os.precision(std::numeric_limits<scalar>::max_digits10);
    for (const token& t : e.stream())
    {
        os << t << ' ';
    }
    return os.str();
}


//- None if it names no unit
std::optional<swm::valueWithUnits> unitsOf(const entry& e)
{
    if (e.isDict() || e.keyword() == "dimensions")
    {
        return std::nullopt;
    }
    const tokenList& tokens = e.stream();
    const auto opens = [](const token& t)
    { return t.isPunctuation() && t.pToken() == token::BEGIN_SQR; };
    if (std::none_of(tokens.begin(), tokens.end(), opens))
    {
        return std::nullopt;
    }
    swm::valueWithUnits value(typedText(e));
    return value.units.empty() ? std::nullopt : std::optional(std::move(value));
}


bool hasUnits(const dictionary& dict);

bool hasUnits(const entry& e)
{
    return e.isDict() ? hasUnits(e.dict()) : unitsOf(e).has_value();
}


bool hasUnits(const dictionary& dict)
{
    bool isAny = false;
    for (const entry& e : dict)
    {
        isAny = isAny || hasUnits(e);
    }
    return isAny;
}


//- Null if there is none. Each line of OpenFOAM has its own name for this.
const entry* entryFor(const dictionary& dict, const word& key)
{
    for (const entry& e : dict)
    {
        if (e.keyword() == key)
        {
            return &e;
        }
    }
    return nullptr;
}


void setValue(dictionary& dict, const keyType& key, const std::string& value)
{
    IStringStream is(value + ';');
    dict.set(new primitiveEntry(key, dict, is));
}


//- As in waves (Airy { length 2 [m]; }), where each entry has its own unit
std::string convertedList(const entry& e)
{
    IStringStream is(typedText(e));
    PtrList<entry> items(is);

    OStringStream os;
    os.precision(std::numeric_limits<scalar>::max_digits10);
    for (entry& item : items)
    {
        convertUnits(item.dict());
        os << item;
    }
    return '(' + os.str() + ')';
}


void convertEntry(dictionary& dict, const entry& e)
{
    std::optional<swm::valueWithUnits> value = unitsOf(e);
    if (!value)
    {
        return;
    }

    const keyType key = e.keyword();
    if (value->bare.find('{') != std::string::npos)
    {
        catchFatalError([&] { setValue(dict, key, convertedList(e)); });
    }
    else if (!value->unknown.empty())
    {
        // openfoam.org may know it, and else complains itself
        compat::isOrg ? void()
                      : setValue(
                          dict,
                          key,
                          "\"the unit [" + value->unknown + "] is not known\"");
    }
    else if (key != "units")
    {
        setValue(dict, key, value->inSi());
    }
}


//- Those of a table stand in an entry of their own
void convertTable(dictionary& dict)
{
    const entry* units = entryFor(dict, "units");
    const entry* rows = entryFor(dict, "values");
    if (auto table =
            units && rows && !rows->isDict() ? unitsOf(*units) : std::nullopt)
    {
        table->bare = typedText(*rows);
        setValue(dict, "values", table->inSi());
        dict.remove("units");
    }
}

} // namespace
} // namespace Foam


void Foam::convertUnits(dictionary& dict)
{
    // Setting an entry moves it. And once a dictionary's last entry has been
    // replaced, only a
    // const iterator stops at its end: v1912's other one goes on into the entry
    // that was freed.
    std::vector<entry*> all;
    for (const entry& e : std::as_const(dict))
    {
        all.push_back(const_cast<entry*>(&e));
    }
    for (entry* e : all)
    {
        e->isDict() ? convertUnits(e->dict()) : convertEntry(dict, *e);
    }
    convertTable(dict);
}


Foam::convertedEntry::convertedEntry(
    const dictionary& dict,
    const word& key,
    const std::optional<std::array<int, 3>>& wanted) :
    original_(dict)
{
    const entry* found = entryFor(dict, key);
    if (!found)
    {
        return;
    }

    // After the name of a function, its coefficients may stand beside it
    const bool isName = !found->isDict() && found->stream().size() == 1
        && found->stream()[0].isWord();
    if (isName ? !hasUnits(dict) : !hasUnits(*found))
    {
        return;
    }

    // A function's own entries have units of many kinds
    const entry& e = *found;
    for (const entry& part : e.isDict() ? e.dict() : dict)
    {
        const bool isValue = e.isDict()
            ? part.keyword() == "units" || part.keyword() == "value"
            : &part == &e;
        const auto value = isValue ? unitsOf(part) : std::nullopt;
        if (value
            && (value->unknown.empty()
                    ? wanted && value->units.back().powers != *wanted
                    : !compat::isOrg))
        {
            refuse(
                casePath(dict.name()),
                key,
                value->unknown.empty() ? " has a unit of another kind"
                                       : " has the unit [" + value->unknown
                        + "], which is not known",
                ". Give it in SI units, or in ones such as [mm], [l/s] or "
                "[m^3/hr].");
        }
    }

    convertUnits(copy_.emplace(dict));
}
