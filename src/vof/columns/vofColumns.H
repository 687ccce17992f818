// SPDX-License-Identifier: GPL-3.0-or-later
//
// The columns of a VOF case: one over each face of the bed that water can lie
// on, and on that face's rank.
//
// With alpha clipped to [0, 1], h is the sum of alpha dz. For the moments the
// water is stacked on the bed, layer upon layer, with the air squeezed out.

#ifndef swm_vofColumns_H
#define swm_vofColumns_H

#include "cases/area/ranks.H"
#include "cases/stored/storedField.H"
#include "vof/columns/verticalRays.H"
#include "vof/columns/waterColumns.H"

namespace Foam
{

class vofColumns : public waterColumns
{
public:
    //- A cell of a column
    struct layer
    {
        //- On the cell's own rank
        label cell;

        //- Heights above the bed
        scalar lower;
        scalar upper;

        scalar alpha;
        vector U;

        scalar water() const
        {
            return std::clamp(alpha, 0.0, 1.0) * (upper - lower);
        }
    };

    //- The depth of the water in some layers
    static scalar depthOf(const std::vector<layer>& layers);

    //- Its mean velocity and its moments 1 to n
    static List<vector> momentsOf(const std::vector<layer>& layers, label n);

    vofColumns(const fvMesh& mesh, const entries& in);

    const labelList& bedPatches() const { return bedPatches_; }

    //- The face of the mesh under a column
    label bedFace(const label column) const { return bedFaces_[column]; }

    std::vector<swm::vec2> outline(const label column) const override
    {
        return outlineOfFace(mesh_, bedFaces_[column]);
    }

    //- From the bed up
    const std::vector<layer>& layers(const label column) const
    {
        return layers_[column];
    }

    //- From a place in the mesh, and the velocity that the field has there
    using velocityMap = std::function<vector(const point&, const vector&)>;

    //- For a tank that moves, so that velocities are those seen from it
    void setRelativeVelocity(velocityMap map)
    {
        relativeVelocity_ = std::move(map);
    }

    void update() override;

    //- From the solver's own flux of alpha, while it is running
    scalarField outflows() override;

    scalar depth(const label column) const override
    {
        return depthOf(layers_[column]);
    }

    List<vector> moments(label column, label n) const override;

    //- Linear between the middles of the stacked layers
    vector velocityAt(label column, scalar zeta) const override;

    //- Starts with the bed's own zero, if it is a no-slip wall
    std::vector<profilePoint> profile(
        label column, scalar alphaMin) const override;

private:
    //- Along a ray from each column's bed
    void findLayers(const std::vector<ray>& rays);

    const fvMesh& mesh_;
    word alphaName_;
    word velocityName_;
    velocityMap relativeVelocity_;
    labelList bedPatches_;
    std::vector<label> bedFaces_;
    std::vector<std::vector<layer>> layers_;

    //- The cells whose values each rank needs, and the layers that they fill
    ByRank<label> cellsToSend_;
    ByRank<layer*> layersToFill_;

    //- For each patch of the mesh; empty until the fields have been seen
    boolList noSlip_;
};

} // namespace Foam

#endif
