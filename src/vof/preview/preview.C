// SPDX-License-Identifier: GPL-3.0-or-later

#include "vof/preview/preview.H"
#include "files/commandLines/runProgram.H"
#include "files/text/plainText.H"

#include <iostream>

namespace fs = std::filesystem;

namespace Foam
{
namespace
{

// Choices

constexpr scalar nFrames = 40;

//- A flow may take so many times the VOF case's span to settle, to this tolerance
constexpr scalar mostSpans = 4;
constexpr scalar settled = 2e-3;

//- Zones that are fewer depths apart are one
constexpr scalar leastGap = 3;
constexpr std::size_t mostZones = 8;

dictionary ourFunction(const std::string& entries)
{
    return {IStringStream("libs (\"libswmFunctionObjects.so\"); " + entries)()};
}

} // namespace
} // namespace Foam


std::vector<swm::commandLine::option> Foam::preview::optionsAfter(
    std::vector<swm::commandLine::option> own)
{
    own.push_back(
        {"-steady",
         "",
         "run the twin until it has settled, and go by that state"});
    return twinOptions::after(std::move(own));
}


Foam::preview::preview(
    const swm::commandLine& line, storedCase& vof, const fs::path& folder) :
    vofName_(vof.folder()),
    folder_(folder),
    maker_(twinOptions(line).make(vof)),
    isSteady_(line.has("-steady"))
{
    run(line);

    flow_.emplace(folder / "twin");
    times_ = flow_->timesWith("h");
    flow_->setTime(times_.back());
    flow_->within(
        [this]
        {
            const fvMesh& mesh = flow_->mesh();
            area_.emplace(mesh, readGravity(mesh.time()));
            columns_.emplace(mesh, *area_);
            doubt_ = cellValues<scalar>(mesh, "doubt");
            const auto leftOut =
                readStaticField(mesh, "leftOut", dimless, false);
            leftOut_ = leftOut ? leftOut->primitiveField()
                               : scalarField(mesh.nCells(), 0);
        });

    plans_.resize(columns_->size());
    depths_.resize(plans_.size());
    for (const instant& time : isSteady_ ? std::vector{times_.back()} : times_)
    {
        goTo(time);
        for (label cell = 0; cell < columns_->size(); ++cell)
        {
            depths_[cell] = max(depths_[cell], columns_->depth(cell));
        }
    }
    for (label cell = 0; cell < columns_->size(); ++cell)
    {
        plans_[cell] = swm::boxAbout(columns_->outline(cell));
    }
    zones_ = storedZones(*flow_, *columns_);
}


void Foam::preview::run(const swm::commandLine& line)
{
    const scalar span = maker_.controls().endTime - maker_.start().value();
    if (!(span > 0))
    {
        swm::fail(text(
            vofName_,
            " ends at time ",
            maker_.controls().endTime,
            ", which is not after its start. Raise its endTime."));
    }
    if (isSteady_ && maker_.hasWaves())
    {
        swm::fail(
            vofName_ + " has waves, so it will not settle. Leave out -steady.");
    }

    twinControls controls = maker_.controls();
    controls.writeInterval = span / nFrames;
    if (isSteady_)
    {
        controls.endTime += (mostSpans - 1) * span;
        controls.functions.set(
            "previewSettled",
            ourFunction(text("type steadyState; tolerance ", settled, ';')));
    }
    controls.functions.set(
        "previewValidity",
        ourFunction(
            text("type validity; history ", isSteady_ ? "no;" : "yes;")));

    const fs::path place = folder_ / "twin";
    const twin::model model = twinOptions(line).model;
    maker_.write(place, model);
    swm::writeFoamFile(place / "system/controlDict", controls.body());
    std::cout << maker_.report(model) << "Running the twin" << std::endl;
    swm::runOrFail("swmFoam", place);
    hasSettled_ = swm::readPlainText(place / "log.swmFoam").find("has settled")
        != std::string::npos;
}


void Foam::preview::goTo(const instant& time)
{
    flow_->setTime(time);
    flow_->within([this] { columns_->update(); });
}


std::vector<swm::zone> Foam::storedZones(
    const storedCase& flow, const waterColumns& columns)
{
    scalarField causes;
    flow.within(
        [&]
        {
            causes = hasField(flow.mesh(), "doubtCauses")
                ? cellValues<scalar>(flow.mesh(), "doubtCauses")()
                : scalarField();
        });

    std::vector<swm::zone> parts;
    scalar volume = 0;
    scalar moment = 0;
    forAll(causes, cell)
    {
        volume += columns.area(cell) * columns.depth(cell);
        moment += columns.area(cell) * sqr(columns.depth(cell));
        if (causes[cell] > 0)
        {
            parts.push_back(
                {swm::boxAbout(columns.outline(cell)),
                 int(std::lround(causes[cell]))});
        }
    }
    return swm::joinZones(
        parts, leastGap * swm::quotient(moment, volume), mostZones);
}


Foam::scalar Foam::preview::usualDepthIn(const swm::box& region) const
{
    scalar volume = 0;
    scalar moment = 0;
    for (label cell = 0; cell < columns_->size(); ++cell)
    {
        const scalar own = region.meets(plans_[cell])
            ? columns_->area(cell) * depths_[cell]
            : 0;
        volume += own;
        moment += own * depths_[cell];
    }
    return swm::quotient(moment, volume);
}


swm::vec2 Foam::preview::lastFlowIn(const swm::box& region) const
{
    swm::vec2 sum{};
    for (label cell = 0; cell < columns_->size(); ++cell)
    {
        if (region.meets(plans_[cell]))
        {
            sum += columns_->area(cell) * columns_->depth(cell)
                * area_->toPlane(columns_->meanVelocity(cell));
        }
    }
    return sum;
}


std::pair<Foam::point, Foam::point> Foam::preview::cornersOf(
    const swm::box& region) const
{
    std::pair<point, point> corners(point::max, point::min);
    for (label cell = 0; cell < columns_->size(); ++cell)
    {
        if (!region.contains(area_->centres[cell]))
        {
            continue;
        }
        for (const swm::vec2& x : swm::outlineOf(plans_[cell]))
        {
            for (const scalar height : {0.0, depths_[cell]})
            {
                const point p = area_->toSpace(x)
                    + (columns_->bedLevel(cell) + height) * area_->up();
                corners = {min(corners.first, p), max(corners.second, p)};
            }
        }
    }
    return corners;
}


std::vector<Foam::label> Foam::preview::backwaterOf(const swm::zone& z) const
{
    std::vector<std::vector<label>> feeders(columns_->size());
    for (int i = 0; i < area_->nInternalEdges; ++i)
    {
        const swm::edge& e = area_->edges[i];
        const scalar speed =
            dot(e.normal,
                area_->toPlane(
                    columns_->meanVelocity(e.owner)
                    + columns_->meanVelocity(e.neighbour)));
        if (speed != 0)
        {
            feeders[speed > 0 ? e.neighbour : e.owner].push_back(
                speed > 0 ? e.owner : e.neighbour);
        }
    }

    std::vector<label> cells;
    std::vector<bool> isFound(feeders.size());
    const auto levelIn = [this](const label cell)
    { return columns_->bedLevel(cell) + columns_->depth(cell); };
    scalar pool = -GREAT;
    scalar levels = 0;
    for (label cell = 0; cell < columns_->size(); ++cell)
    {
        if (z.plan.contains(area_->centres[cell])
            && columns_->depth(cell) > swm::dryDepth)
        {
            cells.push_back(cell);
            isFound[cell] = true;
            pool = max(pool, levelIn(cell));
            levels += levelIn(cell);
        }
    }

    // Upstream through tranquil water, as far as the bed lies under the zone's
    // surface
    const std::size_t nOwn = cells.size();
    const scalar g = mag(readGravity(flow_->runTime()));
    for (std::size_t i = 0; i < cells.size(); ++i)
    {
        for (const label next : feeders[cells[i]])
        {
            if (!isFound[next] && columns_->bedLevel(next) < pool
                && magSqr(columns_->meanVelocity(next))
                    < g * columns_->depth(next))
            {
                isFound[next] = true;
                cells.push_back(next);
            }
        }
    }

    // An eddy behind the zone feeds it too, but lies lower
    std::vector<label> held;
    std::copy_if(
        cells.begin() + long(nOwn),
        cells.end(),
        std::back_inserter(held),
        [&](const label cell)
        { return levelIn(cell) * scalar(nOwn) >= levels; });
    return held;
}
