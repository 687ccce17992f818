// SPDX-License-Identifier: GPL-3.0-or-later
//
// A flow between walls, run by the kernels alone.

#ifndef swm_basin_H
#define swm_basin_H

#include "core/schemes/transportScheme.H"
#include "support/exactSolutions.H"
#include "support/meshes.H"

#include <memory>

namespace swm::test
{

//- Frictionless water
inline flowParameters water(const int nMoments)
{
    flowParameters p;
    p.nMoments = nMoments;
    p.g = gravity;
    return p;
}


class basin : private ghostCells
{
public:
    using scalarFunction = std::function<double(const vec2&)>;
    using momentFunction = std::function<vec2(const vec2&, int)>;

    basin(const polygonMesh& polygons, const flowParameters& parameters);

    void setBed(const scalarFunction& zb);

    //- The velocity and its moments are zero unless given
    void setWater(const scalarFunction& h, const momentFunction& a = nullptr);

    void start(
        const std::string& scheme,
        const std::string& instructionSet = instructionSets()[0]);

    //- After start()
    void allowLocalSteps(const double courant = 0.7)
    {
        scheme_->allowLocalSteps(courant);
    }

    //- Likewise: lets the scheme end the step within its transport
    void finishEarly() { scheme_->expect({false}); }

    //- Takes one step, at a Courant number but not past the end
    void step(double courant = 0.7, double endTime = 1e9);

    void runTo(double endTime, double courant = 0.7);

    double volume() const;

    double greatestSpeed() const;

    //- The mean over the area of |h - exact|
    double depthError(const scalarFunction& exact) const;

    //- The greatest difference in a conserved value from a basin that is this
    //  one turned by an angle
    double difference(const basin& other, double angle = 0) const;

    //- What to add to the conserved values in unit time, at a place and a time
    std::function<std::vector<double>(const vec2&, double)> source;

    edgeMesh mesh;
    flowState flow;
    double time = 0;
    int nSteps = 0;

private:
    void fill(blockField& conserved, stage) override;

    void exchange(blockField& scalar) override;

    side sideOf(int) const override { return side::mirror; }

    void takePart(const stepPart& part) override { part_ = part; }

    void expectSource(double at);

    std::unique_ptr<transportScheme> scheme_;
    stepPart part_;
};

} // namespace swm::test

#endif
