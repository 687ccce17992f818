// SPDX-License-Identifier: GPL-3.0-or-later
//
// All the sources that constant/swmProperties lists.

#ifndef swm_waterSources_H
#define swm_waterSources_H

#include "solver/sources/flowSource.H"

namespace Foam
{

class waterSources
{
public:
    waterSources(
        const entries& properties,
        const fvMesh& mesh,
        const areaMesh& area,
        swm::flowState& flow);

    //- One that the dictionary sources does not list, unless it is null. Its name
    //  is for the log.
    void add(const std::string& name, std::unique_ptr<flowSource> source);

    void forInflows(
        const word& tracer, const flowSource::inflowVisitor& visit) const;

    void requireTracers(const wordList& names) const;

    //- Goes on to a step, and sets the flow's inflow to its mean over that. Unless it
    //  is stale, that is left as it is while no source changes.
    void update(scalar start, scalar end, bool isStale = false);

    void expectForces() const;

    void addForces();
    void reach(scalar time);
    void updateFields();
    void report(bool isLast);

    //- The sum of theirs
    scalar courantRateSqr(scalar start, scalar end) const;

    //- The names of those that need one time step for all cells
    const std::vector<std::string>& needingOneStep() const
    {
        return needingOneStep_;
    }

private:
    swm::flowState& flow_;
    std::vector<std::unique_ptr<flowSource>> sources_;
    std::vector<std::string> needingOneStep_;
};

} // namespace Foam

#endif
