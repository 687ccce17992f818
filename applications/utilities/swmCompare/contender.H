// SPDX-License-Identifier: GPL-3.0-or-later
//
// A case, set against the reference, and what is measured of it.

#ifndef swm_contender_H
#define swm_contender_H

#include "viewpoint.H"
#include "vof/columns/columnSet.H"

namespace Foam
{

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
        result.losses = c.losses();
        for (const columnSet::member& m : line_->members())
        {
            result.bed.x.push_back(m.distance);
            result.bed.y.push_back(c.columns().bedLevel(m.column));
        }
        result.mappedShare =
            map_.isOneToOne() ? std::nullopt : std::optional(covered / all);

        if (isReference())
        {
            c.goTo(c.times()[0].value());
            for (label column = 0; column < reference.size(); ++column)
            {
                firstState_.emplace_back(
                    reference.depth(column), reference.meanVelocity(column));
            }
        }
    }

    void measure(
        const scalar time,
        const bool counts,
        const bool isDrawn,
        const bool isStepped)
    {
        case_.goTo(time);
        swm::timeResult& now = result.times.emplace_back();
        now.time = time;

        result.isTwin = case_.isTwin();
        case_.measureWater(now);
        measureErrors(now);
        if (isReference())
        {
            measureChanges(now);
            now.departures =
                case_.isVof() ? case_.departures() : now.departures;
        }
        if (isStepped)
        {
            line_->sample(case_.columns());
            now.depths = line_->depths();
        }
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
                const scalar base =
                    isReference() ? 0 : reference_.depth(column);
                map.values.push_back(isOver ? depthOver(column) - base : NAN);
            }
        }
    }

    swm::caseResult result;

private:
    //- Velocities count where the reference is deeper than this share of its most
    static constexpr scalar wetShare = 0.01;

    bool isReference() const { return &case_.columns() == &reference_; }

    scalar deepest() const
    {
        scalar h = 0;
        for (const label column : counted_)
        {
            h = max(h, reference_.depth(column));
        }
        return h;
    }

    void measureChanges(swm::timeResult& now) const
    {
        const scalar wet = wetShare * deepest();
        for (const label column : counted_)
        {
            const scalar h = reference_.depth(column);
            const scalar area = reference_.area(column);
            now.changes[swm::depth].add(
                mag(h - firstState_[column].first), area);
            if (h > wet)
            {
                now.changes[swm::meanVelocity].add(
                    mag(reference_.meanVelocity(column)
                        - firstState_[column].second),
                    area);
            }
        }
    }

    scalar depthOver(const label column) const
    {
        return map_(
            column, [this](const label c) { return case_.columns().depth(c); });
    }

    void measureErrors(swm::timeResult& now) const
    {
        const scalar wet = wetShare * deepest();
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

            if (reference_.depth(column) > wet)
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

    //- The reference's depth and mean velocity in each column, at its first time
    std::vector<std::pair<scalar, vector>> firstState_;

    std::optional<columnSet> line_;

    //- The paper's method sees past the ends of the line
    std::optional<columnSet> longLine_;

    std::optional<columnSet> points_;
    std::array<swm::runningSlope, swm::nFrontMethods> fits_;
};

} // namespace Foam

#endif
