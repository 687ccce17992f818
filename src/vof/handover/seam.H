// SPDX-License-Identifier: GPL-3.0-or-later
//
// Where the faces of a VOF patch meet the edges of a shallow one. The two
// meshes need not match: each face is shared among the edges that it stands on.
//
// Seen from an edge, the VOF cells behind those faces are one column of water.
// Seen from a face, the water on its edges is a profile and a wet fraction.

#ifndef swm_seam_H
#define swm_seam_H

#include "vof/handover/slopedColumn.H"
#include "vof/handover/wetGeometry.H"

namespace swm
{

class seam
{
public:
    struct face
    {
        shell outline;

        //- The cell behind it
        shell cell;

        //- The level of that cell's centre
        double centre;

        //- Of unit length, out of the VOF mesh
        vec2 normal;
    };

    struct edge
    {
        vec2 middle;

        //- As long as the edge, out of the shallow mesh
        vec2 normal;

        //- How far a face may stand from it
        double tolerance;
    };

    //- Of the cell behind a face
    struct water
    {
        double alpha;
        vec2 velocity;

        //- Over the liquid's density
        double pressure;
    };

    //- What a face is to let through
    struct faceValue
    {
        vec2 velocity{};

        //- Of what comes in
        double alpha = 0;

        //- For the turbulence of that: the bed's friction velocity, and the face's height over it, also as a share of the depth
        double frictionVelocity = 0;
        double height = 0;
        double zeta = 0;

        //- The greatest vertical speed of what comes in
        double mostRise = 0;
    };

    //- What else is known of the water on an edge
    struct stirring
    {
        double frictionVelocity;

        //- The greatest vertical speed that it can have
        double mostRise;
    };

    //- Throws std::runtime_error, with the place, where they do not meet
    seam(std::vector<face> faces, std::vector<edge> edges);

    int nFaces() const { return int(faces_.size()); }

    //- The lowest point of an edge's faces, and the highest
    double bottom(const int e) const { return columns_[e].bottom; }
    double top(const int e) const { return columns_[e].top; }

    //- Of the cells behind those faces, at right angles to them
    double cellLength(const int e) const { return columns_[e].cellLength; }

    //- The depth that the faces of an edge have under a level, in the mean
    double meanDepth(int e, double level) const;

    //- The water behind the faces of an edge, with the air squeezed out. Its
    //  depth is the mean one.
    slopedColumn column(
        int e, const std::vector<water>& cells, int nMoments) const;

    //- The integral over that column of what the pressure has beyond the
    //  weight above it. The gas has a share of the liquid's density.
    double nonHydrostaticPressure(
        int e,
        const std::vector<water>& cells,
        double level,
        double g,
        double gasShare) const;

    //- For the water on each edge. What comes in has that profile. What goes out
    //  has that mean, and keeps the profile of the cells.
    std::vector<faceValue> drive(
        const std::vector<slopedColumn>& onEdges,
        const std::vector<water>& cells,
        const std::vector<stirring>& stirrings = {});

    //- What crosses each edge, given what crosses each face. A face gives most to
    //  the edges that drive() last found wet.
    std::vector<double> toEdges(const std::vector<double>& onFaces) const;

private:
    struct overlap
    {
        int face;

        //- Of the face's area
        double share;

        //- Of the water through it
        double flow;
    };

    struct edgeColumn
    {
        //- From the bed up
        std::vector<overlap> overlaps;

        double bottom = HUGE_VAL;
        double top = -HUGE_VAL;
        double cellLength = HUGE_VAL;

        //- The length of the edge that they do not span
        double bare = 0;
    };

    edgeColumn facesOn(const edge& side) const;

    //- Divides a member of all overlaps by its sum over each face, and returns
    //  those sums
    std::vector<double> normalise(double overlap::*part);

    //- The mean velocity of the water behind an edge, and its moments
    std::vector<vec2> momentsOf(
        int e, const std::vector<water>& cells, int nMoments) const;

    //- Up to which the cells behind an edge would hold their water
    double levelOf(int e, const std::vector<water>& cells) const;

    //- The part of a face on an edge, per unit length of that
    double heightOf(const int e, const overlap& o) const
    {
        return o.share * faces_[o.face].outline.area()
            / length(edges_[e].normal);
    }

    std::vector<face> faces_;
    std::vector<edge> edges_;
    std::vector<edgeColumn> columns_;
};

} // namespace swm

#endif
