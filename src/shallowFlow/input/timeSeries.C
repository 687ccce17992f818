// SPDX-License-Identifier: GPL-3.0-or-later

#include "shallowFlow/input/timeSeries.H"
#include "caseFiles/foamFile.H"
#include "caseFiles/plainText.H"
#include "areaCase/readFunction.H"

namespace Foam
{
namespace
{

//- A file as the entry of a table. A relative path starts in the case.
dictionary tableFrom(const word& key, string path)
{
    path.expand();
    std::string rows;
    try
    {
        for (const auto& [time, value] : swm::parseSeries(swm::readPlainText(
                 std::filesystem::path(getEnv("FOAM_CASE").c_str())
                 / path.c_str())))
        {
            rows +=
                '(' + swm::foamText(time) + ' ' + swm::foamText(value) + ')';
        }
    }
    catch (const std::runtime_error& fault)
    {
        refuse(casePath(path), fault.what());
    }
    return {IStringStream(key + " table (" + rows + ");")()};
}


//- The integral by Simpson's rule, halving wherever f is not near a parabola
template<class Function>
scalar integral(
    const Function& f,
    const scalar a,
    const scalar b,
    const scalar tolerance,
    const int nHalvings = 32)
{
    const scalar quarter = (b - a) / 4;
    const scalar ends = f(a) + f(b);
    const scalar middle = f(a + 2 * quarter);
    const scalar coarse = (ends + 4 * middle) / 6;
    const scalar fine =
        (ends + 2 * middle + 4 * (f(a + quarter) + f(b - quarter))) / 12;

    if (nHalvings == 0 || mag(fine - coarse) * (b - a) <= tolerance)
    {
        return fine * (b - a);
    }
    return integral(f, a, a + 2 * quarter, tolerance, nHalvings - 1)
        + integral(f, a + 2 * quarter, b, tolerance, nHalvings - 1);
}

} // namespace
} // namespace Foam


Foam::timeSeries::timeSeries(
    const entries& in, const word& key, const entries::bound range) :
    where_(in.where()), key_(key), range_(range)
{
    const std::string remedy = text(
        "Write, for example: ",
        key,
        " 1.5; or ",
        key,
        " table ((0 0) (600 1.5)); or ",
        key,
        " \"constant/series.csv\";");
    if (!in.found(key))
    {
        refuse(where_, key, " is missing. ", remedy);
    }

    const bool isFile = !in.dict().isDict(key)
        && in.dict().lookup(key).size() == 1
        && in.dict().lookup(key)[0].isString();
    dictionary source =
        isFile ? tableFrom(key, in.read<string>(key, "")) : in.dict();
    source.name() = in.dict().name();

    const auto function = readFunction<scalar>(entries(source), key, remedy);
    function_ = [function](const scalar time) { return function->value(time); };
    isConstant_ = function->type() == "constant";
    rows_ = compat::rowTimes(*function);
}


Foam::scalar Foam::timeSeries::operator()(const scalar time) const
{
    const scalar value = function_(time);
    if (const char* wanted = entries::breach(value, range_))
    {
        refuse(
            where_,
            key_,
            " is ",
            value,
            " at time ",
            time,
            ". Give a ",
            wanted,
            '.');
    }
    return value;
}


std::vector<Foam::scalar> Foam::timeSeries::divide(
    const scalar start, const scalar end) const
{
    std::vector<scalar> times{start};
    times.insert(
        times.end(),
        std::upper_bound(rows_.begin(), rows_.end(), start),
        std::upper_bound(rows_.begin(), rows_.end(), end));

    // Beyond its rows, a table may repeat
    if (rows_.empty() || start < rows_.front() || end > rows_.back())
    {
        const int n = int(min(std::ceil(end - start), 1e4));
        for (int i = 1; i < n; ++i)
        {
            times.push_back(start + (end - start) * i / n);
        }
        std::sort(times.begin(), times.end());
    }
    times.push_back(end);
    return times;
}


Foam::scalar Foam::timeSeries::mean(const scalar start, const scalar end) const
{
    const scalar first = (*this)(start);
    if (isConstant_ || end <= start)
    {
        return first;
    }

    // Of the change, so that a stretch with none gives its value exactly
    const auto change = [&](const scalar t) { return (*this)(t)-first; };
    const scalar scale = mag(first) + mag((*this)((start + end) / 2))
        + mag((*this)(peakTime(start, end)));
    const scalar tolerance = 1e-11 * (end - start) * scale + 1e-20;

    const std::vector<scalar> times = divide(start, end);
    scalar sum = 0;
    for (std::size_t i = 1; i < times.size(); ++i)
    {
        sum += integral(change, times[i - 1], times[i], tolerance);
    }

    const scalar value = first + sum / (end - start);
    return range_ == entries::anyValue ? value : max(value, 0.0);
}


Foam::scalar Foam::timeSeries::peakTime(
    const scalar start, const scalar end) const
{
    if (isConstant_)
    {
        return start;
    }

    scalar peak = start;
    scalar greatest = -VGREAT;
    for (const scalar time : divide(start, end))
    {
        if (const scalar value = (*this)(time); value > greatest)
        {
            greatest = value;
            peak = time;
        }
    }
    return peak;
}
