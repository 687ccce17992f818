// SPDX-License-Identifier: GPL-3.0-or-later

#include "files/rasters/pixelValues.H"
#include "files/commandLines/commandLine.H"
#include "files/text/foamFile.H"
#include "files/series/units.H"
#include "files/rasters/coordinates.H"

#include <algorithm>
#include <iostream>
#include <set>

namespace swm
{
namespace
{

bool isUsualMark(const double value)
{
    const double whole = std::trunc(value);
    const bool isRound =
        value == whole || std::abs(std::abs(value - whole) - 0.9) < 1e-3;
    return std::abs(value) > 1e8
        || (std::abs(value) >= 99 && isRound
            && (value == 32767 || value == -32767 || value == -32768
                || value == 65535 || value == -8888 || whole == -99
                || whole == -999 || std::abs(whole) == 9999
                || std::abs(whole) == 99999 || std::abs(whole) == 999999
                || std::abs(whole) == 9999999));
}


struct valueRange
{
    double least = HUGE_VAL;
    double greatest = -HUGE_VAL;

    template<class Counts>
    valueRange(const raster& image, const Counts& counts)
    {
        for (const double value : image.values)
        {
            if (!std::isnan(value) && counts(value))
            {
                least = std::min(least, value);
                greatest = std::max(greatest, value);
            }
        }
    }

    //- Whether a value lies further from these than they spread, and than a margin
    bool isFarFrom(const double value, const double margin) const
    {
        return std::max(least - value, value - greatest)
            > std::max(greatest - least, margin);
    }
};


//- These are real levels too often to be taken for gaps
void doubtLevels(const raster& image)
{
    for (const double mark : {0.0, 255.0, -1.0})
    {
        const valueRange others(
            image, [mark](const double value) { return value != mark; });
        if (others.least < others.greatest && others.isFarFrom(mark, 20)
            && std::count(image.values.begin(), image.values.end(), mark) > 0)
        {
            warn(
                "some pixels are exactly " + foamText(mark)
                + ", far from all others. If that marks gaps, give -noData "
                + foamText(mark) + '.');
        }
    }
}

} // namespace
} // namespace swm


void swm::markGaps(raster& image, const double mark)
{
    const double slack = std::abs(mark) > 1e30 ? 1e-5 * std::abs(mark) : 0;
    const double single = std::abs(mark) > 1e30 ? mark : float(mark);
    std::replace_if(
        image.values.begin(),
        image.values.end(),
        [&](const double value)
        { return std::abs(value - mark) <= slack || value == single; },
        NAN);
}


void swm::markUndeclaredGaps(raster& image, const bool isTerrain)
{
    const valueRange others(
        image, [](const double value) { return !isUsualMark(value); });
    std::set<double> marks;
    for (double& value : image.values)
    {
        // A level sea bed at -99 m is no gap
        const bool isLevelGround =
            others.least > others.greatest && std::abs(value) < 9000;
        if (isUsualMark(value) && !isLevelGround && others.isFarFrom(value, 50)
            && (isTerrain || value < 0 || value > 1e4))
        {
            marks.insert(marks.size() < 5 ? value : *marks.begin());
            value = NAN;
        }
    }
    for (const double mark : marks)
    {
        warn(
            "the value " + foamText(mark)
            + " is taken for a gap, though the file does not declare it. If it "
              "is none, name the real mark with -noData.");
    }
    if (isTerrain)
    {
        doubtLevels(image);
    }
}


void swm::bringValuesToSi(
    raster& image,
    const std::string& bandUnit,
    const bool isDownwards,
    const rasterRequest& request)
{
    const std::optional<double> vertical = heightUnit(image.projection);
    const std::optional<unit> given = parseUnit(request.unit);
    const std::optional<unit> own = parseUnit(bandUnit);
    if (!request.unit.empty()
        && (!given || (request.isLength && given->kind != quantity::length)))
    {
        fail(
            "-unit is " + request.unit
            + ". Use one such as m, cm, ft or usft.");
    }

    const bool hasOwnLength = own && own->kind == quantity::length;
    double size = given     ? given->size
        : !request.isLength ? 1
        : hasOwnLength      ? own->size
                            : std::abs(vertical.value_or(1));
    if (!given && request.isLength && !hasOwnLength && !vertical
        && planUnit(image.projection) != 1)
    {
        fail("its coordinates are not metres, and it does not say what its "
             "values are. Give -unit m, -unit ft or -unit usft.");
    }
    if (!given
        && (request.isLength ? !hasOwnLength && !bandUnit.empty()
                             : own && own->size != 1))
    {
        warn(
            "its values are said to be in '" + bandUnit
            + "', and are taken as they are. To convert them, give -unit.");
    }

    size *=
        request.isTerrain && (isDownwards || vertical.value_or(1) < 0) ? -1 : 1;
    if (size != 1)
    {
        std::cout << "Its values are multiplied by " << size
                  << (size < 0 ? ", since they count downwards.\n"
                               : ", for SI units.\n");
        for (double& value : image.values)
        {
            value *= size;
        }
        image.projection = withoutHeights(image.projection);
    }

    const valueRange all(image, [](double) { return true; });
    if (request.isTerrain && (all.least < -11100 || all.greatest > 8900))
    {
        warn(
            "its levels run from " + foamText(all.least) + " to "
            + foamText(all.greatest)
            + " m, as no ground does. Does it need -unit or -noData?");
    }
}
