// SPDX-License-Identifier: GPL-3.0-or-later

#include "kernels/transportScheme.H"
#include "kernels/midpointRusanov.H"

std::vector<std::string> swm::transportScheme::names()
{
    return {"midpointRusanov"};
}


std::unique_ptr<swm::transportScheme> swm::transportScheme::New(
    const std::string&,
    const edgeMesh& mesh,
    flowState& flow,
    ghostCells& ghosts,
    const kernelSet& kernels)
{
    return std::make_unique<midpointRusanov>(mesh, flow, ghosts, kernels);
}
