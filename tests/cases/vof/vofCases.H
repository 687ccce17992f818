// SPDX-License-Identifier: GPL-3.0-or-later
//
// VOF cases for tests: made-up fields, and a small real dam break.

#ifndef swm_vofCases_H
#define swm_vofCases_H

#include "cases/shallowCase.H"

namespace swm::test
{

//- Fields on a mesh of the x-z plane, whose patches are left, right, front (the
//  bed, with no slip) and back (the top). The mesh is sheared to a slope.
class madeUpVof : public foamCase
{
public:
    explicit madeUpVof(
        polygonMesh section,
        double slope = 0,
        const sideTypes& sides = channel,
        const std::string& name = "case");

    //- Water up to a height above the bed. A rectangle may be part full.
    void fill(
        const std::function<double(double x)>& depth,
        const scalarFunction& u,
        const conditions& patches = {},
        const std::string& time = "0") const;

    //- Gives a patch a condition in a field of time 0. A field that is not there
    //  starts as a scalar, and zero.
    void condition(
        const std::string& field,
        const std::string& patch,
        const std::string& entries) const;

    polygonMesh mesh;
};


//- One of the paper's examples on a coarse mesh, set up but not run
class realVof : public foamCase
{
public:
    explicit realVof(
        int nx = 100, int nz = 20, const std::string& example = "damBreak");

    void append(const std::string& file, const std::string& text) const;

    //- Adds to the functions of its controlDict
    void include(const std::string& functions) const
    {
        append("system/controlDict", "functions {\n" + functions + "\n}\n");
    }

    static std::string solver() { return isOrg() ? "foamRun" : "interFoam"; }
};


//- Runs some lines of bash that may use a file of functions under validation/, in
//  the folder above a case. The case is the folder "case" there.
std::string runWith(
    const std::string& functions, const foamCase& c, const std::string& lines);


//- What vofToSwm makes of a case
class twinCase : public foamCase
{
public:
    explicit twinCase(const foamCase& vof, const std::string& options = "") :
        log(run("vofToSwm " + vof.quoted() + ' ' + options))
    {
    }

    std::string losses() const
    {
        return readText(*this / "constant/notCarriedOver");
    }

    //- Runs it, and gives the mean of h at a time
    double meanDepth(const std::string& time = "1") const;

    std::string log;
};

} // namespace swm::test

#endif
