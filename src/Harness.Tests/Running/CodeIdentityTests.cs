using System.Reflection;
using System.Reflection.Emit;
using System.Runtime.Loader;
using Harness.Experiments.Planning;

namespace Harness.Tests.Running;

public class CodeIdentityTests
{
    [Fact]
    public void An_edit_to_a_helper_that_the_method_calls_changes_it() =>
        Assert.NotEqual(CodeIdentity.Of(Compile(used: 1, unused: [1])), CodeIdentity.Of(Compile(used: 2, unused: [1])));

    [Fact]
    public void Edits_elsewhere_do_not_though_they_renumber_every_token() =>
        Assert.Equal(CodeIdentity.Of(Compile(used: 1, unused: [1])), CodeIdentity.Of(Compile(used: 1, unused: [2, 3, 4])));

    /// <summary>
    /// A class whose one method calls the helper that returns <paramref name="used"/>, declared after the others.
    /// </summary>
    private static Type Compile(double used, double[] unused)
    {
        var assembly = new PersistedAssemblyBuilder(new AssemblyName("Edited"), typeof(object).Assembly);
        var module = assembly.DefineDynamicModule("Edited");
        var (helpers, detector) =
            (module.DefineType("Helpers", TypeAttributes.Public), module.DefineType("Detector", TypeAttributes.Public));
        Array.ForEach(unused, value => Define(helpers, $"Unused{value}", code => code.Emit(OpCodes.Ldc_R8, value)));
        var helper = Define(helpers, "Used", code => code.Emit(OpCodes.Ldc_R8, used));
        Define(detector, "Run", code => code.Emit(OpCodes.Call, helper));
        helpers.CreateType();
        detector.CreateType();
        using var image = new MemoryStream();
        assembly.Save(image);
        image.Position = 0;
        return new AssemblyLoadContext(null).LoadFromStream(image).GetType("Detector")!;
    }

    private static MethodBuilder Define(TypeBuilder type, string name, Action<ILGenerator> body)
    {
        var method = type.DefineMethod(name, MethodAttributes.Public | MethodAttributes.Static, typeof(double), []);
        body(method.GetILGenerator());
        method.GetILGenerator().Emit(OpCodes.Ret);
        return method;
    }
}
