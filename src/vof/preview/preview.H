// SPDX-License-Identifier: GPL-3.0-or-later
//
// The twin of a VOF case that need not have been run: made, run and judged.

#ifndef swm_preview_H
#define swm_preview_H

#include "core/validity/zones.H"
#include "files/pages/page.H"
#include "vof/columns/momentColumns.H"
#include "vof/twins/twinOptions.H"

namespace Foam
{

class preview
{
public:
    //- With -steady, and those that choose a twin
    static std::vector<swm::commandLine::option> optionsAfter(
        std::vector<swm::commandLine::option> own);

    //- Throws std::runtime_error if a folder holds files of the names that it would write
    static void checkRoom(const std::filesystem::path& folder);

    //- Of the case on a command line. It writes the folder twin into a folder.
    preview(
        const swm::commandLine& line,
        storedCase& vof,
        const std::filesystem::path& folder);

    //- Adds index.html and zones.csv there
    void writeReport();

    //- How far to trust it
    std::vector<swm::paragraph> verdict() const;

    const std::vector<swm::zone>& zones() const { return zones_; }

    const twin& maker() const { return maker_; }

    //- The twin, which has run
    storedCase& flow() { return *flow_; }

    const std::vector<instant>& times() const { return times_; }

    const momentColumns& columns() const { return *columns_; }

    const swm::box& planOf(const label cell) const { return plans_[cell]; }

    scalar doubt(const label cell) const { return doubt_[cell]; }

    //- The greatest of the times that were judged
    scalar depth(const label cell) const { return depths_[cell]; }

    //- That at which the water within a box lies, in the mean
    scalar usualDepthIn(const swm::box& region) const;

    //- The direction in which that flows at the last time, of any length
    swm::vec2 lastFlowIn(const swm::box& region) const;

    //- The lowest corner and the highest of a box about the water there
    std::pair<point, point> cornersOf(const swm::box& region) const;

    bool isSteady() const { return isSteady_; }
    bool hasSettled() const { return hasSettled_; }

private:
    void run(const swm::commandLine& line);
    void goTo(const instant& time);

    //- The cells whose level a zone holds up, at the last time
    std::vector<label> backwaterOf(const swm::zone& z) const;

    //- The zone's reason, and what the twin lacks there
    std::string reasonOf(const swm::zone& z) const;

    swm::paragraph describe(std::size_t zoneIndex) const;

    std::vector<std::string> solverWarnings() const;

    std::string vofName_;
    std::filesystem::path folder_;
    twin maker_;
    bool isSteady_;
    bool hasSettled_ = false;

    std::optional<storedCase> flow_;
    std::vector<instant> times_;
    std::optional<areaMesh> area_;
    std::optional<momentColumns> columns_;

    // For each cell
    std::vector<swm::box> plans_;
    std::vector<scalar> depths_;
    scalarField doubt_;
    scalarField leftOut_;

    std::vector<swm::zone> zones_;
};


//- Those of a case's present time, whose columns are up to date; none unless validity has judged it
std::vector<swm::zone> storedZones(
    const storedCase& flow, const waterColumns& columns);

} // namespace Foam

#endif
