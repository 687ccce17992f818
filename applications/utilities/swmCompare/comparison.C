// SPDX-License-Identifier: GPL-3.0-or-later

#include "comparison.H"
#include "viewpoint.H"
#include "waterColumns/columnSet.H"

#include <deque>

namespace Foam
{
namespace
{

constexpr std::size_t mostDrawnTimes = 4;

//- Velocities count where the reference is deeper than this share of its most
constexpr scalar wetShare = 0.01;


//- A case, set against the reference
class contender
{
public:
    contender(
        comparedCase& c, const waterColumns& reference, const viewpoint& view) :
        case_(c),
        reference_(reference),
        view_(view),
        map_(
            c.columns().footprints(),
            c.columns().areas(),
            reference.footprints(),
            min(c.columns().frame().nDimensions(),
                reference.frame().nDimensions()))
    {
        c.within(
            [&]
            {
                const swm::frontSettings s;
                line_ = columnSet::alongLine(
                    c.columns(), view.start, view.end, "-start and -end");
                longLine_ = columnSet::alongLine(
                    c.columns(),
                    view.start,
                    view.end,
                    "-start and -end",
                    s.reach + s.windowFar);
                points_ =
                    columnSet::atPoints(c.columns(), view.points, "-points");
            });

        scalar all = 0;
        scalar covered = 0;
        for (label column = 0; column < reference.size(); ++column)
        {
            const swm::vec2 x =
                reference.frame().toPlane(reference.bedCentre(column));
            if (!view.region || view.region->contains(x))
            {
                all += reference.area(column);
                if (!map_.sharesOf(column).empty())
                {
                    covered += reference.area(column);
                    counted_.push_back(column);
                }
            }
        }
        if (counted_.empty())
        {
            swm::fail(
                c.folder().string() + " shares no column with the reference"
                + (view.region ? " in -box." : "."));
        }

        result.name = c.folder().string();
        result.description = c.description();
        result.runTime = c.runTime();
        result.mappedShare =
            map_.isOneToOne() ? std::nullopt : std::optional(covered / all);
    }

    void measure(const scalar time, const bool counts, const bool isDrawn)
    {
        case_.goTo(time);
        swm::timeResult& now = result.times.emplace_back();
        now.time = time;

        measureErrors(now);
        if (counts)
        {
            findFronts(now);
        }
        if (isDrawn)
        {
            takeCurves(now);
        }
    }

    //- The reference's depth, or the excess over it
    void drawMap(const swm::box& bounds, const swm::pointGrid& centres)
    {
        const swm::vec2 size = bounds.upper - bounds.lower;
        swm::image& map =
            result.map = {bounds.lower, max(size.x, size.y) / 249.5, 0, {}};
        map.width = int(size.x / map.pixelSize) + 1;

        for (int j = 0; j <= int(size.y / map.pixelSize); ++j)
        {
            for (int i = 0; i < map.width; ++i)
            {
                const swm::vec2 x = map.corner
                    + map.pixelSize * swm::vec2{double(i), double(j)};
                const int column = centres.nearest(x);
                const bool isOver = length(centres[column] - x)
                        <= 1.001 * reference_.footprints()[column].radius
                    && !map_.sharesOf(column).empty();
                const scalar base = &case_.columns() == &reference_
                    ? 0
                    : reference_.depth(column);
                map.values.push_back(isOver ? depthOver(column) - base : NAN);
            }
        }
    }

    swm::caseResult result;

private:
    scalar depthOver(const label column) const
    {
        return map_(
            column, [this](const label c) { return case_.columns().depth(c); });
    }

    void measureErrors(swm::timeResult& now) const
    {
        scalar deepest = 0;
        for (const label column : counted_)
        {
            deepest = max(deepest, reference_.depth(column));
        }

        for (const label column : counted_)
        {
            const scalar area = reference_.area(column);
            now.errors[swm::depth].add(
                mag(depthOver(column) - reference_.depth(column)), area);

            const auto addError =
                [&](const swm::quantity q, const auto& velocity)
            {
                const auto inPlane = [&](const waterColumns& w, const label c) {
                    return w.depth(c) > 0 ? w.frame().toPlane(velocity(w, c))
                                          : swm::vec2{};
                };
                const swm::vec2 ours = map_(
                    column,
                    [&](const label c) { return inPlane(case_.columns(), c); });
                now.errors[q].add(
                    length(ours - inPlane(reference_, column)), area);
            };

            if (reference_.depth(column) > wetShare * deepest)
            {
                addError(
                    swm::meanVelocity,
                    [](const waterColumns& w, const label c)
                    { return w.meanVelocity(c); });
                for (int tenths = 1; tenths <= 9; ++tenths)
                {
                    addError(
                        swm::interiorProfile,
                        [tenths](const waterColumns& w, const label c)
                        { return w.velocityAt(c, 0.1 * tenths); });
                }
            }
        }
    }

    void findFronts(swm::timeResult& now)
    {
        line_->sample(case_.columns());
        longLine_->sample(case_.columns());
        const scalar span =
            length(reference_.frame().toPlane(view_.end - view_.start));

        const std::array positions{
            std::isnan(view_.level)
                ? std::nullopt
                : swm::levelFront(line_->depths(), view_.level),
            swm::paperFront(longLine_->depths(), {0, span})};
        for (int method = 0; method < swm::nFrontMethods; ++method)
        {
            if (positions[method])
            {
                fits_[method].add(now.time, *positions[method]);
                now.frontPosition[method] = *positions[method];
            }
            now.frontSpeed[method] = fits_[method].slope().value_or(NAN);
        }
    }

    void takeCurves(swm::timeResult& now)
    {
        const planeFrame& frame = case_.columns().frame();
        const swm::vec2 way = frame.toPlane(view_.end - view_.start);
        const auto along = [&](const vector& U)
        { return dot(frame.toPlane(U), way) / length(way); };

        line_->sample(case_.columns());
        now.velocities = now.depths = line_->depths();
        for (std::size_t i = 0; i < line_->members().size(); ++i)
        {
            now.velocities.y[i] = along(line_->members()[i].Um);
        }

        forAll(view_.points, k)
        {
            swm::series& profile = now.profiles.emplace_back();
            for (const profilePoint& p :
                 points_->profile(case_.columns(), k, view_.alphaMin))
            {
                profile.x.push_back(along(p.U));
                profile.y.push_back(p.height);
            }
        }
    }

    comparedCase& case_;
    const waterColumns& reference_;
    const viewpoint& view_;
    swm::columnMap map_;
    std::vector<label> counted_;
    std::optional<columnSet> line_;

    //- The paper's method sees past the ends of the line
    std::optional<columnSet> longLine_;

    std::optional<columnSet> points_;
    std::array<swm::runningSlope, swm::nFrontMethods> fits_;
};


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


swm::results swm::compare(const commandLine& line)
{
    using namespace Foam;

    std::deque<comparedCase> cases;
    for (const std::string& folder : line.arguments())
    {
        cases.emplace_back(folder, line.text("-bed"));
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
                std::count(found.drawnTimes.begin(), found.drawnTimes.end(), i)
                    > 0);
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
    found.line = text("from ", view->start, " to ", view->end);
    found.region =
        line.has("-box") ? "the box " + line.text("-box") : "the whole bed";
    found.level = view->level;
    for (const point& p : view->points)
    {
        found.points.push_back(text(p));
    }
    return found;
}
