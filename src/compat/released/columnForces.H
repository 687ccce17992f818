// SPDX-License-Identifier: GPL-3.0-or-later
//
// A source that pushes on some columns. It keeps a force for the mean and for
// each moment of each: what that adds to q_i in unit time.

#ifndef swm_columnForces_H
#define swm_columnForces_H

#include "solver/sources/flowSource.H"

namespace Foam
{

class columnForces : public flowSource
{
public:
    columnForces(const areaMesh& area, swm::flowState& flow) :
        area_(area), flow_(flow)
    {
        flow.enableExpectedSources();
    }

    void expectForces(swm::flowState& flow) const override
    {
        addTo(flow.expectedSources, false);
    }

    void addForces(swm::flowState& flow) override { addTo(flow.rates, true); }

protected:
    void addCell(const label celli)
    {
        cells_.push_back(celli);
        forces_.resize(cells_.size() * (nMoments() + 1));
    }

    const std::vector<label>& cells() const { return cells_; }

    const areaMesh& area() const { return area_; }

    const swm::flowState& flow() const { return flow_; }

    label nMoments() const { return flow_.parameters.nMoments; }

    //- On moment i of the nth of the cells
    swm::vec2& force(const std::size_t n, const label i)
    {
        return forces_[n * (nMoments() + 1) + i];
    }

    scalar bed(const label celli) const
    {
        return flow_.hasBed() ? flow_.bed(flow_.layout.slot(celli)) : 0;
    }

    swm::vec2 discharge(const label celli, const label i) const
    {
        return flow_.conserved.vector(
            flow_.layout.slot(celli), swm::momentIndex(i));
    }

private:
    void addTo(swm::blockField& field, const bool timesArea) const
    {
        auto next = forces_.begin();
        for (const label celli : cells_)
        {
            for (label i = 0; i <= nMoments(); ++i)
            {
                field.addVector(
                    flow_.layout.slot(celli),
                    swm::momentIndex(i),
                    (timesArea ? area_.areas[celli] : 1) * *next++);
            }
        }
    }

    const areaMesh& area_;
    const swm::flowState& flow_;
    std::vector<label> cells_;
    std::vector<swm::vec2> forces_;
};

} // namespace Foam

#endif
