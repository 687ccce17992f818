// SPDX-License-Identifier: GPL-3.0-or-later

#include "solver/fields/faceFlux.H"
#include "cases/fields/fieldFiles.H"
#include "surfaceFields.H"

Foam::faceFlux::faceFlux(
    const fvMesh& mesh, const areaMesh& area, swm::flowState& flow) :
    mesh_(mesh), area_(area), flow_(flow)
{
    create();
    flow_.discharges.resize(
        1 + mesh_.nInternalFaces() + area_.nBoundaryEdges());

    for (label facei = 0; facei < area.nInternalEdges; ++facei)
    {
        const swm::edge& e = area.edges[facei];
        (*phi_)[facei] =
            dot(flow.depth(e.owner) * flow.moment(e.owner, 0)
                    + flow.depth(e.neighbour) * flow.moment(e.neighbour, 0),
                e.normal)
            / 2;
    }
    forAll(mesh.boundary(), patchi)
    {
        estimateOn(patchi);
    }
}


Foam::faceFlux::~faceFlux() = default;


void Foam::faceFlux::create()
{
    phi_ = std::make_unique<surfaceScalarField>(
        fieldFile(mesh_, "phi"),
        mesh_,
        dimensionedScalar("zero", dimVolume / dimTime, 0));
    compat::orient(*phi_);
}


void Foam::faceFlux::estimateOn(const label patchi)
{
    const word& type = mesh_.boundary()[patchi].type();
    const bool isClosed = contains({"wall", "symmetry", "symmetryPlane"}, type);

    scalarField& phi = phi_->boundaryFieldRef()[patchi];
    for (label i = 0; !isClosed && i < phi.size(); ++i)
    {
        const swm::edge& e = area_.boundaryEdge(area_.patchStart(patchi) + i);
        phi[i] = flow_.depth(e.owner) * dot(flow_.moment(e.owner, 0), e.normal);
    }
}


void Foam::faceFlux::takeStep(const bool isWanted)
{
    if (!isWanted)
    {
        flow_.discharges =
            std::vector<double>(isRecording_ ? flow_.discharges.size() : 0);
        outflows_.clear();
        if (!isForPatches_)
        {
            phi_.reset();
        }
        return;
    }

    // For a function object that was added during the run, from the next step
    // on
    if (!phi_)
    {
        create();
    }
    if (flow_.recordsDischarges())
    {
        phi_->writeOpt() = IOobject::AUTO_WRITE;
        std::copy_n(
            flow_.discharges.begin() + 1,
            phi_->size(),
            phi_->primitiveFieldRef().begin());
    }
    flow_.discharges.assign(
        1 + mesh_.nInternalFaces() + area_.nBoundaryEdges(), 0);

    outflows_.resize(area_.nBoundaryEdges());
    for (int b = 0; b < area_.nBoundaryEdges(); ++b)
    {
        outflows_[b] = flow_.rates(flow_.layout.ghostSlot(b), swm::depthIndex);
    }
}


void Foam::faceFlux::showStep()
{
    for (label patchi = 0;
         !outflows_.empty() && patchi < mesh_.boundary().size();
         ++patchi)
    {
        scalarField& phi = phi_->boundaryFieldRef()[patchi];
        std::copy_n(
            outflows_.begin() + area_.patchStart(patchi),
            phi.size(),
            phi.begin());
    }
}
