// SPDX-License-Identifier: GPL-3.0-or-later
//
// A mesh of any polyhedra, which can be cut along planes and taken apart. Each
// cell and face remembers the one that it came from.
//
// Not fvMeshSubset, which takes only whole cells: in a snapped or a slanting
// mesh, those would leave a seam that is not upright.

#ifndef swm_cellMesh_H
#define swm_cellMesh_H

#include "files/text/foamFile.H"

#include <Eigen/Core>
#include <Eigen/Geometry>

#include <functional>

namespace swm
{

struct cellMesh
{
    using point = Eigen::Vector3d;

    struct face
    {
        //- Anticlockwise, seen from outside the owner
        std::vector<int> corners;

        int owner;

        //- Negative on the boundary
        int neighbour;

        //- Negative inside the mesh
        int patch;

        //- Negative for one that a cut has made
        int origin;

        //- Whether it faces the other way than that
        bool isFlipped = false;

        void flip();
    };

    std::vector<point> points;
    std::vector<face> faces;
    std::vector<int> cellOrigins;

    int nCells() const { return int(cellOrigins.size()); }

    point centreOf(const face& f) const;
    point areaOf(const face& f) const;

    std::vector<Eigen::AlignedBox3d> cellBounds() const;
    std::vector<double> cellVolumes() const;

    //- Divides those of some cells that a plane passes through. Corners near the plane
    //  move into it along their edges, so that no slivers are left.
    void cut(
        const Eigen::Hyperplane<double, 3>& plane,
        const std::vector<bool>& isNear);

    //- Joins each cell that is under its least volume to the neighbour with which it shares
    //  the greatest face, of those that are not, and with which it makes a sound cell. The result is in OpenFOAM's order.
    void joinSmallCells(const std::vector<double>& leastVolumes);

    //- Some of the cells, in OpenFOAM's order. patchOf takes each face that they lay bare.
    cellMesh part(
        const std::vector<bool>& isKept,
        const std::function<int(const face&)>& patchOf) const;

    //- Writes the files of a polyMesh that is in that order, but for its boundary
    void write(const std::filesystem::path& folder) const;
};

} // namespace swm

#endif
