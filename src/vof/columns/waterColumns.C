// SPDX-License-Identifier: GPL-3.0-or-later

#include "vof/columns/waterColumns.H"

bool Foam::waterColumns::isShallow(const fvMesh& mesh)
{
    return compat::dictionaryExists(
        IOobject("swmProperties", mesh.time().constant(), mesh));
}


Foam::scalarField Foam::waterColumns::sumOverOpenPatches(
    const fvMesh& mesh, const std::function<vector(label)>& fluxOfCell)
{
    scalarField sums(mesh.boundary().size(), 0);
    for (const polyPatch& patch : compat::patches(mesh))
    {
        const bool isOpen =
            patch.type() != "wall" && !compat::isConstraint(patch);
        for (label facei = patch.start();
             isOpen && facei < patch.start() + patch.size();
             ++facei)
        {
            sums[patch.index()] +=
                fluxOfCell(mesh.faceOwner()[facei]) & areaVector(mesh, facei);
        }
    }
    return sums;
}


std::vector<int> Foam::waterColumns::near(
    const swm::vec2& start, const swm::vec2& end) const
{
    const swm::sampler sampler(frame_.nDimensions(), {});
    if (!search_)
    {
        std::vector<swm::box> boxes(footprints_.size());
        for (std::size_t i = 0; i < boxes.size(); ++i)
        {
            const swm::vec2 x = sampler.flat(footprints_[i].centre);
            const swm::vec2 half =
                sampler.reach(footprints_[i]) * swm::vec2{1, 1};
            boxes[i] = {x - half, x + half};
        }
        search_.emplace(boxes);
    }
    return search_->along(sampler.flat(start), sampler.flat(end));
}


std::vector<swm::vec2> Foam::waterColumns::outline(const label column) const
{
    const swm::vec2& x = footprints_[column].centre;
    const scalar half = std::sqrt(area(column)) / 2;
    return {
        x + swm::vec2{half, half},
        x + swm::vec2{-half, half},
        x - swm::vec2{half, half},
        x + swm::vec2{half, -half}};
}


std::vector<swm::vec2> Foam::waterColumns::outlineOfFace(
    const polyMesh& mesh, const label facei) const
{
    const face& f = mesh.faces()[facei];
    std::vector<swm::vec2> corners;
    corners.reserve(f.size());

    // A floor looks down, so it runs clockwise from above
    forAllReverse(f, i)
    {
        corners.push_back(frame_.position(mesh.points()[f[i]]));
    }
    return corners;
}
