// SPDX-License-Identifier: GPL-3.0-or-later

#include "solver/input/seriesEntry.H"
#include "files/text/plainText.H"
#include "files/series/seriesFile.H"
#include "files/text/foamFile.H"

namespace Foam
{
namespace
{

constexpr double mostBytes = 2e8;

//- A word, a string or a number; nothing without the entry
std::string textOf(const entries& in, const word& key)
{
    if (!in.found(key))
    {
        return "";
    }
    const auto value = in.read<token>(key, "\"in quotes\"");
    if (value.isNumber())
    {
        return swm::foamText(value.number());
    }
    return value.isWord() ? std::string(value.wordToken())
                          : std::string(in.read<string>(key, "\"in quotes\""));
}


void checkGaps(
    const swm::storedSeries& found,
    const std::string& path,
    const Time* runTime,
    const bool mayBridge)
{
    // A gap matters from the row before it to the row after
    const auto matters = [&](const swm::storedSeries::gap& gap)
    {
        const auto after = std::lower_bound(
            found.rows.begin(), found.rows.end(), std::pair(gap.time, 0.0));
        return !runTime
            || ((after == found.rows.end() || after->first > runTime->value())
                && (after == found.rows.begin()
                    || (after - 1)->first < runTime->endTime().value()));
    };
    const auto first =
        std::find_if(found.gaps.begin(), found.gaps.end(), matters);
    if (first == found.gaps.end())
    {
        if (!found.gaps.empty())
        {
            warn(
                path,
                found.gaps[0].where,
                "is a gap, but none lies within this run.");
        }
        return;
    }

    const std::string fault = text(
        first->where,
        "is a gap, the first of ",
        label(std::count_if(first, found.gaps.end(), matters)),
        " within the run. ");
    if (!mayBridge)
    {
        refuse(path, fault, "Fill them in, or give gaps interpolate.");
    }
    warn(path, fault, "The values there are interpolated.");
}

} // namespace
} // namespace Foam


swm::quantity Foam::quantityOf(const word& key)
{
    return key == "discharge" || key == "volumetricFlowRate"
        ? swm::quantity::discharge
        : key == "level" ? swm::quantity::length
        : key == "rate"  ? swm::quantity::speed
                         : swm::quantity::other;
}


bool Foam::namesSeriesFile(const entries& in, const word& key)
{
    const dictionary& dict = in.dict();
    return dict.isDict(key)
        ? dict.subDict(key).found("file") && !dict.subDict(key).found("type")
        : dict.lookup(key).size() == 1 && dict.lookup(key)[0].isString();
}


Foam::seriesFromFile Foam::readSeriesFile(const entries& in, const word& key)
{
    const bool hasOptions = in.dict().isDict(key);
    const entries options =
        hasOptions ? in.sub(key, "") : entries(dictionary::null);
    auto name = hasOptions
        ? options.read<string>("file", "\"constant/series.csv\"")
        : in.read<string>(key, "");

    const swm::seriesRequest request{
        quantityOf(key),
        textOf(options, "column"),
        textOf(options, "timeColumn"),
        textOf(options, "unit"),
        textOf(options, "timeUnit"),
        textOf(options, "start"),
        options.choice("dateOrder", {"dayFirst", "monthFirst"}, ""),
        textOf(options, "decimalMark")};
    const bool mayBridge =
        options.choice("gaps", {"refuse", "interpolate"}, "refuse")
        == "interpolate";
    options.warnOfUnread();

    // A relative path starts in the case
    name.expand();
    const std::string path = casePath(name);
    const auto file =
        std::filesystem::path(getEnv("FOAM_CASE").c_str()) / name.c_str();
    if (std::filesystem::is_regular_file(file)
        && double(std::filesystem::file_size(file)) > mostBytes)
    {
        refuse(
            path,
            "the file is past the limit of 200 MB. Keep only the rows and "
            "columns that the run needs.");
    }

    swm::storedSeries found;
    try
    {
        found = swm::readSeries(swm::readPlainText(file), request);
    }
    catch (const std::bad_alloc&)
    {
        refuse(
            path,
            "there is not the memory to read it. Keep only the rows and "
            "columns "
            "that the run needs.");
    }
    catch (const std::runtime_error& fault)
    {
        refuse(
            path,
            fault.what(),
            hasOptions || !std::filesystem::exists(file)
                ? ""
                : text(
                    "\n\nEntries on how to read it go beside its name: ",
                    key,
                    " { file \"",
                    path,
                    "\"; ... }"));
    }

    for (const std::string& remark : found.remarks)
    {
        Info << text(path, ": ", remark).c_str() << endl;
    }
    for (const std::string& doubt : found.doubts)
    {
        warn(path, doubt);
    }
    checkGaps(found, path, in.runTime(), mayBridge);
    return {path, std::move(found.rows)};
}
