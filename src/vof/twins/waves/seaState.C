// SPDX-License-Identifier: GPL-3.0-or-later

#include "vof/twins/waves/seaState.H"
#include "core/waves/waveMedium.H"

Foam::seaState::seaState(
    const vofProblem& problem, const scalar level, const point& place) :
    vof(problem),
    stillLevel(level),
    origin(place),
    depth(level - vof.columns.bedLevel(vof.columnAt(place)))
{
    if (depth <= 0)
    {
        refuse(
            "constant/waveProperties",
            "the waves at ",
            place,
            " have no water under them. Set the water first, as with "
            "setFields.");
    }
}


Foam::scalar Foam::seaState::wavenumber(const scalar period) const
{
    return swm::waveMedium{
        vof.gravity(),
        depth,
        true,
        vof.frame().toPlane(current),
        swm::pressureModes::most}
        .wavenumber(2 * M_PI / period, vof.frame().toPlane(direction));
}


std::string Foam::seaState::summary() const
{
    if (shape.empty())
    {
        return "absorbs waves";
    }
    if (shape == "solitary")
    {
        return text("a solitary wave ", solitaryHeight, " m high");
    }
    return sinusoids.size() > 1
        ? text("a sum of ", label(sinusoids.size()), " waves")
        : text(
            shape,
            " waves ",
            sinusoids[0].height,
            " m high, with a period of ",
            sinusoids[0].period,
            " s");
}


std::string Foam::seaState::lines(
    twinDraft& draft, const std::string& title) const
{
    draft.hasWaves = true;

    std::string all = entryLine("stillLevel", stillLevel)
        + (mag(current) > 0 ? entryLine("current", current) : "");
    if (shape.empty())
    {
        return all + entryLine("height", 0.0);
    }
    all += entryLine("origin", origin) + entryLine("rampTime", rampTime);

    if (shape == "solitary")
    {
        return all + entryLine("direction", direction)
            + entryLine("shape", shape) + entryLine("height", solitaryHeight)
            + entryLine("crestTime", crestTime);
    }

    const sinusoid& highest = *std::max_element(
        sinusoids.begin(),
        sinusoids.end(),
        [](const sinusoid& a, const sinusoid& b)
        { return a.height < b.height; });

    const scalar kh = wavenumber(highest.period) * depth;
    if (kh > swm::pressureModes::of(1).greatestKh)
    {
        draft.nPressureModes = 2;
    }
    // Under the manual's least number of cells, a wave gets that with which it
    // keeps its height
    constexpr scalar leastCells = 30;
    constexpr scalar ampleCells = 60;
    const scalar wavelength = 2 * M_PI * depth / kh;
    const swm::box face =
        swm::boxAbout(vof.columns.outline(vof.columnAt(origin)));
    if (vof.frame().nDimensions() == 1
        && wavelength < leastCells * (face.upper.x - face.lower.x))
    {
        draft.longestCell =
            min(draft.longestCell.value_or(GREAT), wavelength / ampleCells);
    }
    if (kh > swm::pressureModes::of(2).greatestKh)
    {
        draft.lose(
            title,
            "the true speed of its waves, which are shorter than the depth");
    }

    if (sinusoids.size() > 1)
    {
        std::string rows;
        for (const sinusoid& s : sinusoids)
        {
            rows += "            (" + swm::foamText(s.height) + ' '
                + swm::foamText(s.period) + ' ' + swm::foamText(s.phase) + ' '
                + swm::foamText(s.angle) + ")\n";
        }
        return all + entryLine("direction", direction)
            + entryLine("shape", "components")
            + entryLine("components", "\n        (\n" + rows + "        )");
    }

    return all + entryLine("direction", heading(highest.angle))
        + entryLine("shape", shape) + entryLine("height", highest.height)
        + entryLine("period", highest.period)
        + (shape == "JONSWAP" ? entryLine("gamma", gamma)
                              : entryLine("phase", highest.phase));
}
