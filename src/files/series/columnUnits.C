// SPDX-License-Identifier: GPL-3.0-or-later

#include "files/series/columnUnits.H"
#include "files/commandLines/commandLine.H"

#include <algorithm>
#include <cmath>
#include <utility>

namespace swm
{
namespace
{

bool isSameSize(const double a, const double b)
{
    // A foot and a survey foot are
    constexpr double rounding = 1e-5;
    return std::abs(a / b - 1) < rounding;
}


//- Whether a line of notes has a heading, or its last part, as a word of its own
bool explains(const std::string& line, const std::string& heading)
{
    const std::string name = heading.substr(heading.rfind('_') + 1);
    const auto isWordAt = [&](const std::size_t i)
    {
        return i < line.size()
            && std::isalnum(static_cast<unsigned char>(line[i]));
    };
    const std::size_t at = line.find(name);
    return name.size() > 1 && at != std::string::npos && !isWordAt(at - 1)
        && !isWordAt(at + name.size());
}

} // namespace
} // namespace swm


swm::headingUnit swm::unitOver(
    const textTable& table, const std::size_t column, const quantity kind)
{
    headingUnit found;
    for (const std::string& heading : table.headings(column))
    {
        const headingUnit one = unitInHeading(heading, kind);
        if (one.known && (!found.known || found.known->kind != kind))
        {
            found = one;
        }
        else if (!found.known && found.unknown.empty())
        {
            found.unknown = one.unknown;
        }
    }
    return found;
}


bool swm::holdsUnits(const textTable& table, const std::size_t column)
{
    return table.isHeaded(
        column,
        "(.*[ "
        "_.])?(uom|.*einheit|.*unit(s|e|name|code|\xC3\xA9)?|unidad|eenheid)([ "
        "_.].*)?");
}


swm::columnUnits::columnUnits(
    const textTable& table,
    const std::size_t column,
    const quantity kind,
    const std::string& given,
    storedSeries& notes) :
    table_(table),
    column_(column),
    kind_(kind),
    isGiven_(!given.empty()),
    notes_(notes),
    name_("column " + table.title(column)),
    key_(kind == quantity::time ? "timeUnit" : "unit"),
    headed_(unitOver(table, column, kind))
{
    if (isGiven_ && !parseUnit(given))
    {
        fail(
            key_ + " \"" + given
            + "\" is not known. Use one such as h, ft, l/s or mm/h.");
    }
    usual_ = accept(isGiven_ ? parseUnit(given) : headed_.known);
    findUnitColumn();
}


void swm::columnUnits::findUnitColumn()
{
    const auto hasOurKind = [this](const std::size_t c)
    {
        return std::all_of(
            table_.rows.begin(),
            table_.rows.end(),
            [&](const textRow& row)
            {
                const auto found = parseUnit(row[c]);
                return found ? found->kind == kind_
                             : !splitNumber(row[column_]);
            });
    };
    if (column_ + 1 < table_.width && hasOurKind(column_ + 1))
    {
        unitColumn_ = column_ + 1;
    }

    // The nearest on its right, or else on its left
    for (std::size_t k = 1; k < table_.width && !unitColumn_; ++k)
    {
        const std::size_t c =
            column_ + k < table_.width ? column_ + k : table_.width - 1 - k;
        const auto first = parseUnit(table_.rows[0][c]);
        const bool isOfTimes = first && first->kind == quantity::time;
        if (holdsUnits(table_, c) && !splitNumber(table_.rows[0][c])
            && isOfTimes == (kind_ == quantity::time))
        {
            unitColumn_ = c;
        }
    }
}


std::optional<swm::unit> swm::columnUnits::accept(
    const std::optional<unit>& found)
{
    if (found && kind_ == quantity::other && !isGiven_)
    {
        found->size == 1 ? void() : doubt(found->name);
        return std::nullopt;
    }
    if (found && found->kind != kind_ && kind_ != quantity::other)
    {
        fail(
            name_ + " is in " + found->name + ", which cannot be turned into "
            + siUnitOf(kind_) + ". Give another column, or its " + key_
            + (kind_ == quantity::speed
                   ? ": for the rain of each interval, one "
                     "such as \"mm/15min\"."
                   : "."));
    }
    if (found && found->size != 1)
    {
        notes_.remarks.push_back(name_ + " converted from " + found->name);
    }
    return found;
}


void swm::columnUnits::doubt(const std::string& word)
{
    constexpr std::size_t longest = 40;
    if (!std::exchange(hasDoubted_, true))
    {
        notes_.doubts.push_back(
            name_ + " is taken to be in " + (usual_ ? usual_->name : "SI units")
            + ", though the file has '" + word.substr(0, longest) + "'. "
            + (isGiven_ ? "Check" : "Give") + " its " + key_ + '.');
    }
}


double swm::columnUnits::sizeIn(const textRow& row)
{
    std::string text = splitNumber(row[column_])->unit;
    text = text.empty() && unitColumn_ ? row[*unitColumn_] : text;
    const double usual = usual_ ? usual_->size : 1;
    if (text.empty())
    {
        hasBareRow_ = true;
        return usual;
    }
    if (const auto known = sizes_.find(text); known != sizes_.end())
    {
        return known->second;
    }

    const std::optional<unit> own =
        unitInHeading('(' + text + ')', kind_).known;
    const bool differs =
        own && own->kind == kind_ && !isSameSize(own->size, usual);
    const std::optional<unit> used = isGiven_ ? std::nullopt : accept(own);
    if (isGiven_ ? differs : !own)
    {
        doubt(text);
    }
    else if (differs && usual_)
    {
        fail(
            row.where() + "is in " + text + ", but its heading has "
            + usual_->name + ". Give its " + key_ + '.');
    }
    return sizes_[text] = used ? used->size : usual;
}


void swm::columnUnits::finish()
{
    if (isGiven_)
    {
        if (headed_.known && headed_.known->kind == kind_
            && headed_.unknown.empty()
            && !isSameSize(headed_.known->size, usual_->size))
        {
            doubt(headed_.known->name);
        }
        return;
    }
    if (!hasBareRow_)
    {
        return;
    }

    for (const auto& [text, size] : sizes_)
    {
        if (!usual_ && size != 1)
        {
            fail(
                name_ + " has " + text
                + " in some rows, and no unit in others. "
                  "Give its "
                + key_ + '.');
        }
    }
    if (!headed_.unknown.empty())
    {
        doubt(headed_.unknown);
    }

    const std::vector<std::string> names = table_.headings(column_);
    for (const std::string& line : table_.preamble)
    {
        const headingUnit named = unitInHeading(line, kind_);
        const bool isLegend = kind_ != quantity::time
            && std::any_of(names.begin(),
                           names.end(),
                           [&](const std::string& name)
                           { return explains(line, name); });
        if (!usual_ && named.known && named.known->name != "h"
            && (named.known->size != 1 || !named.unknown.empty())
            && (named.known->kind == kind_ || isLegend))
        {
            doubt(named.unknown.empty() ? named.known->name : line);
        }
    }
}
