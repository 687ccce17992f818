// SPDX-License-Identifier: GPL-3.0-or-later

#include "core/sweeps/flowState.H"

#include <algorithm>
#include <numeric>

swm::flowState::flowState(
    const edgeMesh& mesh, const flowParameters& constants) :
    parameters(constants),
    tensors(constants.shear == shearModel::full ? constants.nMoments : 0),
    layout(mesh, constants.mayBeDry),
    conserved(layout.nBlocks(), stateSize(constants.nMoments)),
    rates(layout.nBlocks(), conserved.nComponents()),
    wetBlocks{{0, layout.nCellBlocks()}}
{
    // Lanes that hold no cell are computed too, and must not divide by zero
    for (int slot = 0; slot < layout.nBlocks() * blockWidth; ++slot)
    {
        conserved(slot, depthIndex) = 1;
    }
}


void swm::flowState::enableInflow()
{
    if (inflow.empty())
    {
        inflow = blockField(layout.nCellBlocks(), 1);
    }
}


void swm::flowState::enableExpectedSources()
{
    if (expectedSources.empty())
    {
        expectedSources =
            blockField(layout.nCellBlocks(), conserved.nComponents());
    }
}


void swm::flowState::addDepth(const int cell, const double change)
{
    if (change == 0)
    {
        return;
    }
    const double growth = 1 + change / depth(cell);
    for (int c = 0; c < conserved.nComponents(); ++c)
    {
        conserved(layout.slot(cell), c) *= growth;
    }
    isChanged = true;
}


double swm::flowState::volume() const
{
    long double sum = 0;
    for (int block = 0; block < layout.nCellBlocks(); ++block)
    {
        const double* h = conserved.data()
            + std::size_t(block) * conserved.nComponents() * blockWidth;
        const double* area =
            layout.areas().data() + std::size_t(block) * blockWidth;
        sum += std::inner_product(h, h + blockWidth, area, 0.0);
    }
    return double(sum);
}


double swm::flowState::meanDrag(
    const int slot, const double h, const double speed) const
{
    if (isRough())
    {
        return parameters.frictionCoefficient(roughness(slot), h) * speed;
    }
    const Drag<double> drag = effectiveDrag(parameters.wall, h, parameters.nu);
    return drag.grip > 0 ? drag.grip / drag.slip : 0;
}


double swm::flowState::bedMixing(const int cell) const
{
    if (!isRough() || depth(cell) <= dryDepth)
    {
        return 0;
    }
    const double cf = parameters.frictionCoefficient(
        roughness(layout.slot(cell)), depth(cell));
    return roughFriction(cf, length(moment(cell, 0)), parameters.nu).mixing;
}


int swm::flowState::invalidCell(const bool mayBeDry) const
{
    for (int cell = 0; cell < layout.nCells(); ++cell)
    {
        for (int c = 0; c < conserved.nComponents(); ++c)
        {
            if (!std::isfinite(conserved(layout.slot(cell), c)))
            {
                return cell;
            }
        }
        if (mayBeDry ? depth(cell) < 0 : depth(cell) <= 0)
        {
            return cell;
        }
    }
    return -1;
}


int swm::flowState::fastestCell() const
{
    const auto& cells = layout.cellsInSlotOrder();
    const auto fastest = std::max_element(
        cells.begin(),
        cells.end(),
        [this](const int a, const int b)
        { return length(moment(a, 0)) < length(moment(b, 0)); });
    return fastest == cells.end() ? -1 : *fastest;
}
