// SPDX-License-Identifier: GPL-3.0-or-later

#include "core/schemes/transportScheme.H"
#include "core/schemes/midpointRusanov.H"
#include "core/schemes/muscl.H"

std::vector<std::string> swm::transportScheme::names()
{
    return {"MUSCL", "midpointRusanov"};
}


std::unique_ptr<swm::transportScheme> swm::transportScheme::New(
    const std::string& name,
    const edgeMesh& mesh,
    flowState& flow,
    ghostCells& ghosts,
    const kernelSet& kernels)
{
    if (name == "MUSCL")
    {
        return std::make_unique<muscl>(mesh, flow, ghosts, kernels);
    }
    return std::make_unique<midpointRusanov>(mesh, flow, ghosts, kernels);
}
