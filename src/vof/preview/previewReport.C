// SPDX-License-Identifier: GPL-3.0-or-later
//
// What a preview says and draws.

#include "files/meshes/polygonMesh.H"
#include "files/text/plainText.H"
#include "vof/preview/columnFigures.H"
#include "vof/preview/preview.H"
#include "vof/twins/twinDraft.H"

#include <iomanip>
#include <sstream>

namespace fs = std::filesystem;

namespace
{

const char* const zonesHeader = "xMin,yMin,zMin,xMax,yMax,zMax,reason\n";

} // namespace


void Foam::preview::checkRoom(const fs::path& folder)
{
    swm::checkIsOurs(folder / "index.html", swm::page::startOf("swmPreview"));
    swm::checkIsOurs(folder / "zones.csv", zonesHeader);
    if (exists(folder / "twin") && !exists(folder / "zones.csv"))
    {
        swm::fail(
            (folder / "twin").string()
            + " is there, and is not a preview's. Name another folder with "
              "-output.");
    }
}


std::string Foam::preview::reasonOf(const swm::zone& z) const
{
    std::set<label> lines;
    forAll(leftOut_, cell)
    {
        if (z.has(swm::cause::leftOut) && leftOut_[cell] > 0
            && z.plan.contains(area_->centres[cell]))
        {
            lines.insert(label(std::lround(leftOut_[cell])));
        }
    }
    std::string reason = z.reason();
    for (const label line : lines)
    {
        reason += " (" + maker_.losses()[line - 1] + ')';
    }
    return reason;
}


swm::paragraph Foam::preview::describe(const std::size_t zoneIndex) const
{
    const swm::zone& z = zones_[zoneIndex];
    const auto [lowest, highest] = cornersOf(z.plan);
    swm::paragraph words{text(
        "Zone ",
        label(zoneIndex) + 1,
        ", from ",
        swm::pointText(plain(lowest)),
        " to ",
        swm::pointText(plain(highest)),
        ": ",
        reasonOf(z),
        '.')};

    if (z.has(swm::cause::jump) && !maker_.hasWaves())
    {
        words.items.emplace_back(
            "Where a jump stands hangs on the bed's friction, so on a long "
            "apron VOF may have it many depths from here.");
    }

    const std::vector<label> backwater = backwaterOf(z);
    if (maker_.hasWaves())
    {
        words.items.emplace_back("The waves that it reflects, and the water "
                                 "that passes it, are in doubt too.");
    }
    else if (!backwater.empty())
    {
        words.items.push_back(
            "It holds up the water upstream, so the level is in doubt too, as "
            "far as "
            + swm::pointText(plain(columns_->bedCentre(backwater.back())))
            + '.');
    }
    return words;
}


std::vector<std::string> Foam::preview::solverWarnings() const
{
    const std::string mark = "--> Warning: ";
    std::vector<std::string> warnings;
    std::istringstream log(swm::readPlainText(folder_ / "twin/log.swmFoam"));
    for (std::string line; std::getline(log, line);)
    {
        if (line.rfind(mark, 0) == 0)
        {
            warnings.push_back(line.substr(mark.size()));
        }
    }
    return warnings;
}


std::vector<swm::paragraph> Foam::preview::verdict() const
{
    scalar wet = 0;
    scalar zoned = 0;
    for (label cell = 0; cell < columns_->size(); ++cell)
    {
        const scalar area =
            depths_[cell] > swm::dryDepth ? columns_->area(cell) : 0;
        wet += area;
        zoned += area
            * std::any_of(
                     zones_.begin(),
                     zones_.end(),
                     [&](const swm::zone& z)
                     { return z.plan.contains(area_->centres[cell]); });
    }

    std::vector<swm::paragraph> all{
        {wet == 0 ? "The twin has no water, so there is nothing to judge. Has "
                    "the VOF case's been set?"
             : zones_.empty()
             ? "Nothing in this flow was found to be beyond a shallow model."
             : text(
                 "Do not trust the shallow model in ",
                 label(zones_.size()),
                 zones_.size() == 1 ? " zone, on " : " zones, on ",
                 swm::percent(zoned / wet),
                 " of the wet ground. swmHybrid puts VOF there.")}};
    for (std::size_t i = 0; i < zones_.size(); ++i)
    {
        all.push_back(describe(i));
    }
    if (isSteady_)
    {
        all.push_back({text(
            hasSettled_ ? "The flow has settled, at "
                        : "The flow has not settled, although it ran to ",
            times_.back().value(),
            " s. That last state is the one judged.")});
    }
    if (!maker_.losses().empty())
    {
        all.push_back(
            {"The twin was made without what follows. Where that has no zone, "
             "it may matter anywhere.",
             maker_.losses()});
    }
    if (const auto warnings = solverWarnings(); !warnings.empty())
    {
        all.push_back({"The solver has warned:", warnings});
    }
    return all;
}


void Foam::preview::writeReport()
{
    std::ostringstream csv;
    csv << zonesHeader;
    swm::planMap::marks boxes{"zones", "#c0392b", {}};
    std::vector<double> inDoubt(doubt_.size());
    for (const swm::zone& z : zones_)
    {
        const auto [lowest, highest] = cornersOf(z.plan);
        for (const scalar value :
             {lowest.x(),
              lowest.y(),
              lowest.z(),
              highest.x(),
              highest.y(),
              highest.z()})
        {
            csv << swm::rounded(value, 10) << ',';
        }
        csv << std::quoted(reasonOf(z), '"', '"') << '\n';
        boxes.lines.push_back(swm::outlineOf(z.plan));
        for (const label cell :
             maker_.hasWaves() ? std::vector<label>() : backwaterOf(z))
        {
            inDoubt[cell] = 1;
        }
    }

    swm::page report("swmPreview", "Preview of " + vofName_);
    const bool isClear =
        zones_.empty() && solverWarnings().empty() && hasSettled_ == isSteady_;
    report.addVerdict(
        verdict(), isClear ? swm::page::tone::good : swm::page::tone::doubtful);

    const flowLine line = flowLine::alongWater(*columns_, depths_);
    swm::chart surface = line.chartOf("Surface", "level [m]");
    swm::chart speed =
        line.chartOf("Mean velocity", "velocity along the line [m/s]");
    surface.curves = speed.curves = {{"twin", swm::colourOf(1), {}}};
    const flowLine::samples samples(line, *columns_);
    surface.curves.push_back(groundCurve(samples.bed()));
    for (const swm::zone& z : zones_)
    {
        surface.bands.push_back(line.stretchIn(z.plan));
    }
    speed.bands = surface.bands;

    swm::planMap plan = planOfColumns(*columns_);
    plan.caption = "Doubt is from 0 to 1. A zone is a box about the cells "
                   "where it is a half or more.";
    plan.overlays = {boxes, structuresOf(*flow_, *area_), line.marks()};
    plan.layers = {
        {"Doubt",
         "",
         {frameOf(
             plan,
             [&](const label c)
             { return depths_[c] > swm::dryDepth ? doubt_[c] : NAN; })}},
        {"Levels that a zone holds up",
         "",
         {frameOf(plan, [&](const label c) { return inDoubt[c]; })}}};
    std::vector<swm::planMap::layer> water = waterLayers("");

    std::vector<double> times;
    for (const instant& time : times_)
    {
        goTo(time);
        times.push_back(time.value());
        surface.curves[0].frames.push_back(samples.surface());
        speed.curves[0].frames.push_back(samples.velocity());
        addWaterFrames(plan, *columns_, water);
    }
    plan.layers.insert(plan.layers.end(), water.begin(), water.end());

    report.addTimes(times);
    report.add(surface);
    report.add(speed);
    report.add(plan);
    swm::writeTextFile(folder_ / "zones.csv", csv.str());
    swm::writeTextFile(folder_ / "index.html", report.html());
}
