// SPDX-License-Identifier: GPL-3.0-or-later

#include "comparison.H"
#include "contender.H"
#include "files/meshes/polygonMesh.H"
#include "vof/twins/twinDraft.H"

#include <deque>

namespace Foam
{
namespace
{

constexpr std::size_t mostDrawnTimes = 4;

constexpr std::size_t mostSteppedTimes = 200;


std::vector<scalar> commonTimes(const std::deque<comparedCase>& cases)
{
    std::vector<scalar> times;
    for (const instant& time : cases[0].times())
    {
        times.push_back(time.value());
    }
    for (const comparedCase& c : cases)
    {
        times.erase(
            std::remove_if(
                times.begin(),
                times.end(),
                [&c](const scalar t) { return !c.has(t); }),
            times.end());
        if (times.empty())
        {
            swm::fail(
                c.folder().string()
                + " shares no time with the cases before it. Run them with the "
                  "same write times.");
        }
    }
    return times;
}

//- Whether its front keeps going one way, as no crest of a wave train, no
//  sloshing and no steady flow does
bool movesOn(const swm::caseResult& c)
{
    std::vector<double> positions;
    for (const swm::timeResult& t : c.times)
    {
        if (!std::isnan(t.frontPosition[swm::byLevel]))
        {
            positions.push_back(t.frontPosition[swm::byLevel]);
        }
    }
    if (positions.size() < 2)
    {
        // With one time to go by, the water ahead of a front has not stirred
        const auto change = [&](const std::size_t k) {
            return std::abs(
                c.times.back().depths.y[k] - c.times.front().depths.y[k]);
        };

        double greatest = 0;
        for (std::size_t k = 0; k < c.bed.x.size(); ++k)
        {
            greatest = max(greatest, change(k));
        }
        return !positions.empty() && c.times.size() <= 2
            && change(c.bed.x.size() - 1) <= greatest / 10;
    }

    const double way = positions.back() - positions.front();
    const double usualStep = way / double(positions.size() - 1);
    std::size_t nStalls = 0;
    for (std::size_t i = 1; i < positions.size(); ++i)
    {
        const double step = positions[i] - positions[i - 1];
        nStalls += step < -0.05 * way ? positions.size()
                                      : std::size_t(step < usualStep / 10);
    }
    return way > 0.01 * (c.bed.x.back() - c.bed.x.front())
        && 2 * nStalls < positions.size();
}


void drawMaps(std::deque<contender>& contenders, const waterColumns& reference)
{
    swm::box bounds;
    std::vector<swm::vec2> centres;
    for (const swm::footprint& f : reference.footprints())
    {
        bounds.add(centres.emplace_back(f.centre));
    }
    const swm::pointGrid grid(std::move(centres));
    for (contender& c : contenders)
    {
        c.drawMap(bounds, grid);
    }
}

} // namespace
} // namespace Foam


swm::results swm::compare(
    const commandLine& line, const std::vector<std::string>& folders)
{
    using namespace Foam;

    std::deque<comparedCase> cases;
    for (const std::string& folder : folders)
    {
        cases.emplace_back(folder, line);
    }
    const waterColumns& reference = cases[0].columns();
    const std::vector<scalar> times = commonTimes(cases);
    const scalar firstTime = cases[0].times()[0].value();

    std::optional<viewpoint> view;
    cases[0].within([&]
                    { view.emplace(line, cases[0], firstTime, times.back()); });

    results found;
    found.firstCounted = times.size() > 1 && times[0] == firstTime ? 1 : 0;
    const std::size_t nCounted = times.size() - found.firstCounted;
    const std::size_t nDrawn = std::min(nCounted, mostDrawnTimes);
    for (std::size_t k = 1; k <= nDrawn; ++k)
    {
        found.drawnTimes.push_back(
            found.firstCounted + k * nCounted / nDrawn - 1);
    }

    const std::size_t nStepped = std::min(times.size(), mostSteppedTimes);
    for (std::size_t k = 0; k < nStepped; ++k)
    {
        found.steppedTimes.push_back(
            k * (times.size() - 1) / std::max<std::size_t>(nStepped - 1, 1));
    }

    std::deque<contender> contenders;
    for (comparedCase& c : cases)
    {
        contenders.emplace_back(c, reference, *view);
    }
    for (std::size_t i = 0; i < times.size(); ++i)
    {
        for (contender& c : contenders)
        {
            c.measure(
                times[i],
                i >= found.firstCounted,
                std::binary_search(
                    found.drawnTimes.begin(), found.drawnTimes.end(), i),
                std::binary_search(
                    found.steppedTimes.begin(), found.steppedTimes.end(), i));
        }
    }
    if (reference.frame().nDimensions() == 2)
    {
        drawMaps(contenders, reference);
    }

    for (contender& c : contenders)
    {
        found.cases.push_back(std::move(c.result));
    }
    found.line = "from " + pointText(plain(view->start)) + " to "
        + pointText(plain(view->end));
    found.region =
        line.has("-box") ? "the box " + line.text("-box") : "the whole bed";
    found.level = view->level;
    found.hasFront = line.has("-level") || movesOn(found.cases[0]);
    found.isOfVof = cases[0].isVof();
    for (const point& p : view->points)
    {
        found.points.push_back(pointText(plain(p)));
    }
    return found;
}
